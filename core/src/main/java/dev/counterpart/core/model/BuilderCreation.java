package dev.counterpart.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value through its builder. The builder's setters are the parameters, and one whose
 * argument is absent is not called.
 */
final class BuilderCreation implements Creation {
  private final Operation start;
  private final List<Operation> setters;
  private final Operation build;
  private final List<Operation.Parameter> parameters;

  /**
   * @param start makes the builder, and takes the first few arguments
   * @param setters by the name of the property that each sets
   */
  BuilderCreation(Operation start, Map<String, Operation> setters, Operation build) {
    this.start = start;
    this.setters = List.copyOf(setters.values());
    this.build = build;
    List<Operation.Parameter> all = new ArrayList<>(start.parameters());
    setters.forEach(
        (name, setter) ->
            all.add(
                new Operation.Parameter(
                    name, setter.parameters().get(0).type(), setter.annotations(), true)));
    this.parameters = List.copyOf(all);
  }

  @Override
  public List<Operation.Parameter> parameters() {
    return parameters;
  }

  @Override
  public @Nullable String accessFault() {
    return Stream.concat(Stream.of(start, build), setters.stream())
        .map(Operation::accessFault)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  public @Nullable Object create(@Nullable Object[] arguments) {
    int first = start.parameterCount();
    Object builder = start.create(Arrays.copyOf(arguments, first));
    for (int i = 0; i < setters.size(); i++) {
      if (arguments[first + i] != Operation.ABSENT) {
        // An immutable builder returns a changed copy.
        Object result = setters.get(i).invoke(builder, new Object[] {arguments[first + i]});
        builder = builder.getClass().isInstance(result) ? Objects.requireNonNull(result) : builder;
      }
    }
    return build.invoke(builder);
  }
}
