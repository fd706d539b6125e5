package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.DataContractResolver;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The types that are known at one point of a document: as in .NET, those that the objects around
 * that point declare.
 */
public final class TypeScope {
  private static final int NAMES_SHOWN = 8;

  private final DataContracts contracts;
  private final List<KnownSet> open = new ArrayList<>();

  TypeScope(DataContracts contracts) {
    this.contracts = contracts;
  }

  public void enter(Shape shape) {
    if (!shape.known.isEmpty()) {
      open.add(shape.known);
    }
  }

  public void leave(Shape shape) {
    if (!shape.known.isEmpty()) {
      open.remove(open.size() - 1);
    }
  }

  /** A value's own type, and the name to state for it. */
  public record Actual(Site site, QName name) {}

  /** Returns the type to write a value as, where the declared one does not describe it. */
  public Actual typeOf(Object value, Shape declared) {
    return typeOf(value, declared, true);
  }

  /**
   * The same, for a format that may leave the name out.
   *
   * @param isStated whether the document will name the type. If not, it need not be a known one.
   */
  public Actual typeOf(Object value, Shape declared, boolean isStated) {
    Site known = known(value, declared);
    if (known != null) {
      return new Actual(known, known.shape().name());
    }
    Class<?> type = DataType.classOf(value);
    DataContractResolver resolver = contracts.settings().resolver();
    Site builtIn = contracts.builtIn(value);
    QName resolved =
        builtIn != null || resolver == null
            ? null
            : resolver.nameOf(type, declared.type().rawClass());
    Site site =
        resolved != null
            ? contracts.siteOf(DataType.ofValue(value))
            : builtIn != null ? builtIn : contracts.declaredBySelf(value);
    if (site == null && !isStated) {
      site = contracts.siteOf(DataType.ofValue(value));
    } else if (site == null) {
      String simple = type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
      String owner =
          declared instanceof AnyShape
              ? "the type that holds it"
              : declared.type().rawClass().getSimpleName();
      String how =
          type.getTypeParameters().length == 0
              ? "@KnownType(" + simple + ".class) to " + owner
              : "it, with its type arguments, to a @KnownType method of " + owner;
      throw new SerializationException(
          "found "
              + type.getTypeName()
              + " where "
              + declared
              + " is declared, and it is not a known type; add "
              + how
              + ", or pass it to DataContractSettings.builder().knownTypes");
    }
    return new Actual(site, resolved != null ? resolved : site.shape().name());
  }

  /**
   * Returns the type that a document names, which must fit the declared one; null for that one
   * itself.
   *
   * @param anyNamespace whether the document has no namespaces, so that the local name decides
   */
  public @Nullable Site typeNamed(QName name, Shape declared, boolean anyNamespace) {
    if (name.equals(declared.name())
        || (anyNamespace && name.getLocalPart().equals(declared.name().getLocalPart()))) {
      return null;
    }
    Class<?> base = declared.type().rawClass();
    Site misfit = null;
    for (int i = -1; i < open.size() + 3; i++) {
      Site site =
          i < 0
              ? contracts.builtIn(name)
              : i < open.size() + 2
                  ? setAt(i, declared).find(name, anyNamespace)
                  : resolve(name, base);
      if (site != null && base.isAssignableFrom(site.type().boxedClass())) {
        return site;
      }
      misfit = misfit == null ? site : misfit;
    }
    Site primitive =
        anyNamespace && misfit == null ? contracts.builtInNamed(name.getLocalPart()) : null;
    if (primitive != null && base.isAssignableFrom(primitive.type().boxedClass())) {
      return primitive;
    }
    if (misfit != null) {
      throw Errors.expected(
          "a subtype of " + declared,
          "the type " + Namespaces.describe(name) + ", which is " + misfit);
    }
    List<String> known =
        declared.known.names().stream().limit(NAMES_SHOWN).map(QName::toString).toList();
    throw new SerializationException(
        "the type "
            + Namespaces.describe(name)
            + " is not a known type of "
            + declared
            + (known.isEmpty() ? "" : " " + known)
            + "; declare its class with @KnownType, or pass it to DataContractSettings.builder().knownTypes");
  }

  /**
   * Returns the type of a known collection's items or entries that has a name, or null. JSON names
   * those and not the collection.
   */
  public @Nullable Site itemNamed(QName name, Shape declared) {
    return knownItem(declared, item -> item.shape().name().equals(name));
  }

  /** Returns the type of a known collection's items or entries that a value is of, or null. */
  public @Nullable Site itemHolding(Object value, Shape declared) {
    return knownItem(
        declared, item -> item.shape() instanceof ClassShape && KnownSet.isExactly(item, value));
  }

  /** Returns whether a value is of a type that is declared as known here. */
  public boolean knows(Object value, Shape declared) {
    return known(value, declared) != null;
  }

  private @Nullable Site known(Object value, Shape declared) {
    Site site = null;
    for (int i = 0; i < open.size() + 2 && site == null; i++) {
      site = setAt(i, declared).find(value);
    }
    return site;
  }

  private @Nullable Site knownItem(Shape declared, Predicate<Site> wanted) {
    for (int i = 0; i < open.size() + 2; i++) {
      for (Site collection : setAt(i, declared).collections()) {
        Site item = collection;
        for (Set<Shape> seen = new HashSet<>();
            item.shape() instanceof ListShape list && seen.add(list); ) {
          item = list.item();
        }
        if (item.shape() instanceof MapShape map) {
          item = contracts.siteOf(map.entryType());
        }
        if (wanted.test(item)) {
          return item;
        }
      }
    }
    return null;
  }

  /** Returns whether a document could name another type where this one is declared. */
  public boolean hasSubtypes(Shape declared) {
    boolean found = contracts.settings().resolver() != null;
    for (int i = 0; i < open.size() + 2 && !found; i++) {
      found = setAt(i, declared).hasSubtypeOf(declared.type().rawClass());
    }
    return found;
  }

  private @Nullable Site resolve(QName name, Class<?> base) {
    DataContractResolver resolver = contracts.settings().resolver();
    TypeToken<?> resolved = resolver == null ? null : resolver.typeOf(name, base);
    return resolved == null ? null : contracts.siteOf(DataType.of(resolved));
  }

  /** The declared type's set, then those around it from the inside out, then the settings'. */
  private KnownSet setAt(int index, Shape declared) {
    return index == 0
        ? declared.known
        : index <= open.size() ? open.get(open.size() - index) : contracts.everywhere();
  }
}
