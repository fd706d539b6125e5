package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Claim;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The order in which an object's properties are written. */
public final class PropertyOrder {
  private static final int LAST = Integer.MAX_VALUE;

  public static final Comparator<Facts> BY_NAME = Comparator.comparing(Facts::name);
  public static final Comparator<Facts> MOST_DERIVED_FIRST =
      Comparator.comparingInt(
          facts -> facts.member() == null ? 0 : -depthOf(facts.member().declaringClass()));

  /**
   * What a dialect may order a property by.
   *
   * @param member null for a creator's parameter alone
   * @param parameter the index of its parameter, or a number past all of those
   * @param order the order of its {@code @DataMember}, or -1
   */
  public record Facts(String name, @Nullable Member member, int parameter, int order) {}

  private PropertyOrder() {}

  /**
   * Sorts properties that are in the order of declaration, a base class's first. Each sort is
   * stable, so the weakest rule comes first.
   */
  static void sort(List<Property> properties, ObjectContract contract, Dialect dialect) {
    JsonPropertyOrder given = Annotations.inherited(contract, JsonPropertyOrder.class);
    properties.sort(
        Comparator.comparing(
            each ->
                new Facts(
                    each.marks instanceof Claim claim ? claim.name() : each.name.text(),
                    each.member,
                    parameterOf(each),
                    each.order),
            dialect.propertyOrder(given != null && given.alphabetic())));
    boolean indexed = false;
    for (Property property : properties) {
      indexed |= indexOf(property) != LAST;
    }
    if (indexed) {
      sortBy(properties, PropertyOrder::indexOf);
    }
    if (given != null) {
      sortBy(properties, each -> placeIn(List.of(given.value()), each));
    }
  }

  /** Returns why a member for extension data cannot have the place that it is given, or null. */
  static @Nullable String faultOfExtra(Member extra, ObjectContract contract) {
    JsonPropertyOrder given = Annotations.inherited(contract, JsonPropertyOrder.class);
    int place = given == null ? -1 : List.of(given.value()).indexOf(extra.beanName());
    return given != null && place >= 0 && place < given.value().length - 1
        ? "@JsonPropertyOrder is not honoured for extension data, which is written last; take it off the list"
        : null;
  }

  private static void sortBy(List<Property> properties, ToIntFunction<Property> rank) {
    properties.sort(Comparator.comparingInt(rank));
  }

  /**
   * A parameter gives its place even to a property that is not read. A builder's setter gives none.
   */
  private static int parameterOf(Property property) {
    return !property.isSetByBuilder
            && property.marks instanceof Claim claim
            && claim.parameter() >= 0
        ? claim.parameter()
        : LAST;
  }

  private static int indexOf(Property property) {
    for (JsonProperty mark : property.marks.annotations(JsonProperty.class)) {
      if (mark.index() != JsonProperty.INDEX_UNKNOWN) {
        return mark.index();
      }
    }
    return LAST;
  }

  /** A property is listed by its name in JSON, or else in Java. */
  private static int placeIn(List<String> names, Property property) {
    int place =
        names.indexOf(property.marks instanceof Claim claim ? claim.name() : property.name.text());
    Member member = property.member;
    if (place < 0 && member != null) {
      place = Math.max(names.indexOf(member.javaName()), names.indexOf(member.beanName()));
    }
    return place < 0 ? LAST : place;
  }

  private static int depthOf(Class<?> type) {
    return type.getSuperclass() == null ? 0 : 1 + depthOf(type.getSuperclass());
  }
}
