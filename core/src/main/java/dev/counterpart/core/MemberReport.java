package dev.counterpart.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one serializer does with the members of every class that its root reaches: which are in its
 * documents, and which fields are left out. Call {@link #requireComplete} in a unit test to learn
 * of state that a round trip would lose. Immutable.
 *
 * <pre>{@code
 * new DataContractSerializer<>(Order.class).memberReport().requireComplete();
 * }</pre>
 */
public final class MemberReport {
  /**
   * A member that documents have.
   *
   * @param type the class that has the member, or inherits it
   * @param javaName its name in Java
   * @param wireName its name in documents
   * @param order its position among the type's members in a document, from 0
   * @param written whether it is written
   * @param read whether it is read
   */
  public record Included(
      Class<?> type, String javaName, String wireName, int order, boolean written, boolean read) {}

  /**
   * A field whose value does not survive a round trip.
   *
   * @param type the class that has the field, or inherits it
   * @param javaName its name in Java
   * @param reason why it is left out
   * @param deliberate whether the class asks for that, with an annotation or {@code transient}
   */
  public record LeftOut(Class<?> type, String javaName, String reason, boolean deliberate) {}

  private final List<Included> included;
  private final List<LeftOut> leftOut;

  /** Makes a report, for a format's own serializer to return. */
  public MemberReport(List<Included> included, List<LeftOut> leftOut) {
    this.included = List.copyOf(Objects.requireNonNull(included, "included"));
    this.leftOut = List.copyOf(Objects.requireNonNull(leftOut, "leftOut"));
  }

  /** Returns the members that documents have, type by type. */
  public List<Included> included() {
    return included;
  }

  /** Returns the fields that are left out, type by type. */
  public List<LeftOut> leftOut() {
    return leftOut;
  }

  /**
   * Checks that every field that is left out is left out on purpose.
   *
   * @param accepted further fields that may be left out, each as {@code "SimpleClassName.field"}
   * @throws InvalidContractException if any other is left out; the message lists them all
   */
  public void requireComplete(String... accepted) {
    List<String> names = List.of(Objects.requireNonNull(accepted, "accepted"));
    var lost = new StringBuilder();
    for (LeftOut field : leftOut) {
      String name = field.type.getSimpleName() + "." + field.javaName;
      if (!field.deliberate && !names.contains(name)) {
        lost.append("\n  ").append(name).append(' ').append(field.reason);
      }
    }
    if (!lost.isEmpty()) {
      throw new InvalidContractException("A round trip would lose these fields:" + lost);
    }
  }

  /** Returns the report as text, with a line for each type and each member. */
  @Override
  public String toString() {
    Map<Class<?>, StringBuilder> byType = new LinkedHashMap<>();
    for (Included member : included) {
      String direction =
          member.written && member.read ? "" : member.written ? ", only written" : ", only read";
      linesOf(member.type, byType)
          .append(
              "  "
                  + member.order
                  + " "
                  + member.javaName
                  + " as \""
                  + member.wireName
                  + "\""
                  + direction
                  + "\n");
    }
    for (LeftOut field : leftOut) {
      linesOf(field.type, byType).append("  - " + field.javaName + " " + field.reason + "\n");
    }
    return String.join("", byType.values());
  }

  private static StringBuilder linesOf(Class<?> type, Map<Class<?>, StringBuilder> byType) {
    return byType.computeIfAbsent(type, key -> new StringBuilder(key.getSimpleName()).append('\n'));
  }
}
