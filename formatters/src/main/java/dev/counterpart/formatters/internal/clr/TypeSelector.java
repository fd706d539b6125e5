package dev.counterpart.formatters.internal.clr;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.AnyShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.ReachableTypes;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import java.lang.invoke.MethodType;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the types that the root reaches or that are declared as known. This is all that a
 * name in a document can do. Thread-safe.
 */
public final class TypeSelector {
  private final DataContracts contracts;
  private final ReachableTypes reachable;
  private final ClrNames names;
  private final Map<String, List<Site>> byKey = new HashMap<>();
  private final Set<String> definitions = new HashSet<>();

  TypeSelector(DataContracts contracts, ReachableTypes reachable, ClrNames names) {
    this.contracts = contracts;
    this.reachable = reachable;
    this.names = names;
    for (Site site : reachable.trails().keySet()) {
      ClrType name = names.of(site.shape());
      addDefinitions(name);
      if (!(site.shape() instanceof AnyShape) && Framework.kindOf(name) == null) {
        byKey.computeIfAbsent(name.key(), key -> new ArrayList<>()).add(site);
      }
    }
  }

  /** Returns the type to write a value as, where the declared one does not describe it. */
  public Site siteOf(Object value, Shape declared) {
    Site site = reachable.find(value);
    Class<?> type = DataType.classOf(value);
    if (site != null) {
      return site;
    } else if (value instanceof OffsetDateTime || isPlainArray(type)) {
      return contracts.siteOf(DataType.of(type));
    } else if (declared.type().rawClass() == Object.class
        && (value instanceof List<?> || value instanceof Map<?, ?>)) {
      return contracts.siteOf(
          DataType.of(value instanceof List<?> ? ArrayList.class : Hashtable.class));
    }
    throw new SerializationException(
        "found "
            + type.getTypeName()
            + " where "
            + declared
            + " is declared, and it is not a known type; add it to a @KnownType, or pass it to DataContractSettings.builder().knownTypes");
  }

  /** Returns the type that a document names, which must fit the declared one; null for that one. */
  public @Nullable Site select(ClrType named, Shape declared) {
    ClrType stated = Framework.withoutNullable(named);
    if (isDeclared(stated, declared)) {
      requireKnown(stated);
      return null;
    }
    Site builtIn = builtIn(stated);
    List<Site> candidates = new ArrayList<>(byKey.getOrDefault(stated.key(), List.of()));
    if (builtIn != null) {
      candidates.add(0, builtIn);
    }
    for (Site site : candidates) {
      if (declared.type().boxedClass().isAssignableFrom(site.type().boxedClass())) {
        return site;
      }
    }
    if (candidates.isEmpty()) {
      throw unknown(stated, declared);
    }
    throw Errors.expected(declared.toString(), "the type " + Errors.abridged(stated.toString()));
  }

  /** Returns the types that the root reaches, and the known ones. */
  public Set<Site> sites() {
    return reachable.trails().keySet();
  }

  /** Returns the type that a scalar has where {@code Object} is declared. */
  public Site scalar(ScalarKind kind) {
    return reachable.scalar(kind);
  }

  /** Returns a class that a name stands for, whatever is declared, or null. */
  public @Nullable Shape shapeNamed(ClrType name) {
    List<Site> sites = byKey.get(name.key());
    return sites == null ? null : sites.get(0).shape();
  }

  /**
   * Any .NET collection reads into any Java one, and each scalar's own conversion decides for it.
   */
  private boolean isDeclared(ClrType stated, Shape declared) {
    ClrType own = names.of(declared);
    Layout layout = Layout.named(stated);
    if (declared instanceof PrimitiveShape primitive) {
      return Framework.kindOf(stated) != null
          || (primitive.kind() == ScalarKind.BYTES
              && stated.is(Framework.of(ScalarKind.SBYTE).array(1)));
    } else if (declared instanceof ListShape
        && (stated.item() != null || (layout != null && !layout.isMap()))) {
      return true;
    } else if (declared instanceof MapShape && layout != null && layout.isMap()) {
      return true;
    }
    return stated.item() == null && own.item() == null && stated.name().equals(own.name());
  }

  /** Type arguments and item types select nothing, but an unknown one is still a fault. */
  private void requireKnown(ClrType type) {
    if (!definitions.contains(type.name()) && !type.name().startsWith("System.")) {
      throw unknown(type, null);
    }
    type.arguments().forEach(this::requireKnown);
  }

  private @Nullable Site builtIn(ClrType stated) {
    ScalarKind kind = Framework.kindOf(stated);
    Layout layout = Layout.named(stated);
    ClrType item = stated.item();
    ScalarKind itemKind = item == null ? null : Framework.kindOf(item);
    if (kind != null) {
      return scalar(kind);
    } else if (layout != null && !layout.isGeneric()) {
      // Unlike Java's Hashtable, this map takes null values and keeps the order.
      return contracts.siteOf(DataType.of(layout.isMap() ? LinkedHashMap.class : ArrayList.class));
    } else if (item != null && item.is(Framework.OBJECT) && stated.is(item.array(1))) {
      return contracts.siteOf(DataType.of(Object[].class));
    } else if (item != null
        && itemKind != null
        && !itemKind.isUnsigned()
        && stated.is(item.array(1))) {
      return contracts.siteOf(DataType.of(unboxed(itemKind.valueClass()).arrayType()));
    }
    return null;
  }

  /** Returns the primitive of a wrapper, and any other class as it is. */
  public static Class<?> unboxed(Class<?> type) {
    return MethodType.methodType(type).unwrap().returnType();
  }

  private static boolean isPlainArray(Class<?> type) {
    return type.isArray()
        && (type == Object[].class || ScalarKind.of(DataType.of(type.getComponentType())) != null);
  }

  private void addDefinitions(ClrType type) {
    definitions.add(type.name());
    type.arguments().forEach(this::addDefinitions);
  }

  private RuntimeException unknown(ClrType stated, @Nullable Shape declared) {
    String twin =
        declared == null || declared instanceof AnyShape
            ? ""
            : " (" + declared + " is declared, the twin of " + names.of(declared) + ")";
    return unknown(Errors.abridged(stated.toString()), twin);
  }

  public static RuntimeException unknown(String name, String twin) {
    return Fault.ofUnknownType(
        new SerializationException(
            "the type "
                + name
                + " is not reachable from the root, nor a known type"
                + twin
                + "; declare its twin with @KnownType or DataContractSettings.builder().knownTypes, and give that its .NET name with @ContractNamespace or clrName"));
  }
}
