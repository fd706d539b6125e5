package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.CodeBlock;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.TypeDef;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns .NET's numbers on members into Jackson's list of names on the type. */
final class JsonOrder {
  private static final String ORDER = AttributeNames.JSON + "JsonPropertyOrder";
  private static final String PROPERTY = AttributeNames.JSON_NET + "JsonProperty";

  private JsonOrder() {}

  static Optional<Mark> of(TypeDef type, Model model) {
    // Both serializers start with the subclass's members.
    List<Member> members =
        model.lineage(type).stream()
            .flatMap(level -> MemberNames.declaredBy(level, model).stream())
            .filter(member -> !JsonAnnotations.isExtensionData(member) && !member.isExtensionData())
            .toList();
    if (members.stream().allMatch(member -> stated(member) == null)) {
      return Optional.empty();
    }
    boolean isJsonNet = members.stream().noneMatch(member -> member.has(ORDER));
    long unordered = isJsonNet ? -1 : 0;
    List<Member> sorted =
        members.stream()
            .sorted(Comparator.comparing(member -> rank(member, isJsonNet, unordered)))
            .toList();
    // Members that are not listed follow in their usual order.
    boolean endsUnordered = rank(sorted.get(sorted.size() - 1), isJsonNet, unordered) == unordered;
    IdentityHashMap<Member, String> names = MemberNames.inLineage(type, model);
    List<CodeBlock> listed =
        sorted.stream()
            .filter(member -> !endsUnordered || rank(member, isJsonNet, unordered) < unordered)
            .map(member -> CodeBlock.of("$S", names.get(member)))
            .toList();
    return listed.isEmpty()
        ? Optional.empty()
        : Optional.of(Mark.jackson("JsonPropertyOrder").array("value", listed));
  }

  private static long rank(Member member, boolean isJsonNet, long unordered) {
    // Json.NET takes the order of a [DataMember] only where there is no [JsonProperty].
    Attribute data =
        isJsonNet && !member.has(PROPERTY) ? member.attribute(AttributeNames.DATA_MEMBER) : null;
    return Objects.requireNonNullElse(
        stated(member), data == null ? unordered : data.number("Order", unordered));
  }

  private static @Nullable Long stated(Member member) {
    Attribute order = member.attribute(ORDER);
    Attribute property = member.attribute(PROPERTY);
    if (order != null) {
      return order.argument(Long.class);
    }
    return property == null ? null : property.property("Order", Long.class);
  }
}
