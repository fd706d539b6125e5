package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.dataset.Column;
import dev.counterpart.xml.internal.dataset.Table;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks what a caller passes, and finds tables and columns by name. */
final class Arguments {
  private Arguments() {}

  static String name(String name, String parameter) {
    if (requireNonNull(name, parameter).isEmpty()) {
      throw new IllegalArgumentException(parameter + " must not be empty");
    }
    return name;
  }

  /** Runs a step that documents share with callers, for whom its error is a bad argument. */
  static <T extends @Nullable Object> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (SerializationException e) {
      String message = String.valueOf(e.getMessage());
      throw new IllegalArgumentException(
          Character.toUpperCase(message.charAt(0)) + message.substring(1), e);
    }
  }

  static void check(Runnable step) {
    checked(
        () -> {
          step.run();
          return step;
        });
  }

  static int column(Table table, String name) {
    int exact = table.ordinalOf(requireNonNull(name, "column"));
    return exact >= 0
        ? exact
        : indexOf(name, table.columns().stream().map(Column::name).toList(), "column");
  }

  static List<Integer> columns(Table table, List<String> names) {
    List<Integer> ordinals = names.stream().map(name -> column(table, name)).toList();
    if (ordinals.isEmpty() || Set.copyOf(ordinals).size() < ordinals.size()) {
      throw new IllegalArgumentException("A key needs one or more different columns, not " + names);
    }
    return ordinals;
  }

  /** As in .NET, case does not matter unless two names differ in nothing else. */
  static int indexOf(String name, List<String> names, String what) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> similar = names.stream().filter(name::equalsIgnoreCase).toList();
    if (similar.size() != 1) {
      throw new IllegalArgumentException(
          "There is no "
              + what
              + " "
              + Errors.quote(name)
              + " among "
              + Errors.abridged(names.toString()));
    }
    return names.indexOf(similar.get(0));
  }
}
