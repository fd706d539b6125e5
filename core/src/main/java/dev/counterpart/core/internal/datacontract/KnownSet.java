package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.model.DataType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The known types that one type, or the settings, declare. */
final class KnownSet {
  static final KnownSet EMPTY = new KnownSet();

  private final Map<QName, Site> byName = new LinkedHashMap<>();
  private final Map<Class<?>, List<Site>> byClass = new HashMap<>();
  private final List<Site> collections = new ArrayList<>();

  /** Adds a type, and returns another that has its name and could be taken for it, or null. */
  @Nullable Site add(Site site) {
    Shape shape = site.shape();
    boolean isCollection =
        !site.converts() && (shape instanceof ListShape || shape instanceof MapShape);
    byClass.computeIfAbsent(site.type().boxedClass(), key -> new ArrayList<>()).add(site);
    if (isCollection) {
      collections.add(site);
    }
    Site rival = byName.putIfAbsent(shape.name(), site);
    return rival == null || isCollection ? null : rival;
  }

  boolean isEmpty() {
    return byName.isEmpty();
  }

  boolean hasSubtypeOf(Class<?> base) {
    for (Class<?> known : byClass.keySet()) {
      if (known != base && base.isAssignableFrom(known)) {
        return true;
      }
    }
    return false;
  }

  Set<QName> names() {
    return byName.keySet();
  }

  @Nullable Site find(QName name, boolean anyNamespace) {
    Site site = byName.get(name);
    if (site == null && anyNamespace) {
      for (Site candidate : byName.values()) {
        if (candidate.shape().name().getLocalPart().equals(name.getLocalPart())) {
          return candidate;
        }
      }
    }
    return site;
  }

  List<Site> collections() {
    return collections;
  }

  /** A value does not show its type arguments, so what it holds decides among those known. */
  @Nullable Site find(Object value) {
    Class<?> type = value instanceof Element ? Element.class : DataType.classOf(value);
    for (Site site : byClass.getOrDefault(type, List.of())) {
      if (holds(site, value, true)) {
        return site;
      }
    }
    for (Site site : collections) {
      if (isSameKind(site.type().rawClass(), value) && holds(site, value, true)) {
        return site;
      }
    }
    return null;
  }

  /** Returns whether a value is of a site's own type, with its type arguments. */
  static boolean isExactly(Site site, Object value) {
    if (!site.type().boxedClass().isInstance(value)) {
      return false;
    }
    Object held = site.toShape(value);
    return site.shape().describes(held) && holds(site.shape(), held, true);
  }

  private static boolean isSameKind(Class<?> known, Object value) {
    return known.isInstance(value)
        || (known == ArrayList.class && value instanceof List<?>)
        || (known == HashSet.class && value instanceof Set<?>)
        || (known == HashMap.class && value instanceof Map<?, ?>);
  }

  private static boolean holds(Site site, Object value, boolean outermost) {
    if (site.converts()) {
      // Only a generic type has rivals of its class, which its stand-in tells apart.
      return site.type().arguments().isEmpty()
          || holds(site.shape(), site.toShape(value), outermost);
    }
    return holds(site.shape(), value, outermost);
  }

  private static boolean holds(Shape shape, Object value, boolean outermost) {
    if (shape.type().arguments().isEmpty()) {
      return true;
    } else if (shape instanceof ListShape list && value instanceof Collection<?> items) {
      return items.stream().allMatch(item -> fits(list.item(), item, outermost));
    } else if (shape instanceof MapShape map && value instanceof Map<?, ?> entries) {
      return entries.entrySet().stream()
          .allMatch(
              entry ->
                  fits(map.key(), entry.getKey(), outermost)
                      && fits(map.value(), entry.getValue(), outermost));
    } else if (shape instanceof ClassShape object && object.describes(value)) {
      return Arrays.stream(object.fields())
          .allMatch(field -> fits(field.site(), field.member().get(value), outermost));
    } else if (shape instanceof EnumShape flags && value instanceof Set<?> set) {
      return set.stream().allMatch(flags.contract().enumClass()::isInstance);
    }
    return true;
  }

  /** Looks two levels deep, which tells the usual cases apart and ends on a cycle. */
  private static boolean fits(Site site, @Nullable Object value, boolean goOn) {
    Object held = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    return held == null
        || (site.type().boxedClass().isInstance(held) && (!goOn || holds(site, held, false)));
  }
}
