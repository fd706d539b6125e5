package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where a generic type's members use its parameters, by comparing its instances. */
final class Template {
  /** For each instance, its type arguments. */
  private final List<List<ContractType>> instances;

  private final int[] uses;

  Template(List<List<ContractType>> instances) {
    this.instances = instances;
    this.uses = new int[instances.get(0).size()];
  }

  List<String> parameters() {
    return IntStream.range(0, uses.length)
        .mapToObj(i -> uses.length == 1 ? "T" : "T" + (i + 1))
        .toList();
  }

  /** Returns the type that explains a member's type in each instance, or null if none does. */
  @Nullable TypeRef ofMember(List<TypeRef> types) {
    TypeRef common = unify(types);
    boolean mayBeNull = types.stream().anyMatch(type -> type.nullness() == Nullness.NULLABLE);
    return common != null && mayBeNull ? common.with(Nullness.NULLABLE) : common;
  }

  /** Given only a {@code Page<string>}, nothing says which of two strings is the parameter. */
  boolean isAmbiguous() {
    return IntStream.range(0, uses.length)
        .anyMatch(
            i ->
                uses[i] > 1
                    && instances.stream().map(arguments -> arguments.get(i)).distinct().count() == 1
                    && instances
                        .get(0)
                        .get(i)
                        .type()
                        .namedTypes()
                        .allMatch(each -> each.name().isFramework()));
  }

  private @Nullable TypeRef unify(List<TypeRef> types) {
    Optional<Integer> parameter =
        IntStream.range(0, uses.length)
            .boxed()
            .filter(
                i ->
                    IntStream.range(0, types.size())
                        .allMatch(n -> matches(types.get(n), instances.get(n).get(i))))
            .min(Comparator.comparing(i -> uses[i]));
    if (parameter.isPresent()) {
      uses[parameter.get()]++;
      return new TypeRef.Variable(parameters().get(parameter.get()), Nullness.NOT_NULL);
    }
    if (!(types.get(0) instanceof TypeRef.Named first)) {
      return types.stream().distinct().count() == 1 ? types.get(0) : null;
    }
    if (!types.stream()
        .allMatch(
            type -> type.is(first.name().fullName()) && type.nullness() == first.nullness())) {
      return null;
    }
    List<TypeRef> arguments = new ArrayList<>();
    for (int i = 0; i < first.arguments().size(); i++) {
      int position = i;
      TypeRef argument =
          unify(
              types.stream()
                  .map(type -> ((TypeRef.Named) type).arguments().get(position))
                  .toList());
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    return new TypeRef.Named(first.name(), arguments, first.nullness());
  }

  /** A reference is nillable wherever it is used, so only a value type's nullness counts. */
  private static boolean matches(TypeRef type, ContractType argument) {
    return (argument.isValueType() ? type : type.with(argument.type().nullness()))
        .equals(argument.type());
  }
}
