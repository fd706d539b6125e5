package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a getter returns into the type that its setter takes, for a pair whose types differ.
 * The member then has the setter's type.
 */
final class GetterConversion {
  private static final List<String> PARSER_NAMES = List.of("valueOf", "parse", "fromString", "of");

  private final DataType type;
  private final Function<@Nullable Object, @Nullable Object> function;

  private GetterConversion(DataType type, Function<@Nullable Object, @Nullable Object> function) {
    this.type = type;
    this.function = function;
  }

  /** Returns the member's type. */
  DataType type() {
    return type;
  }

  /**
   * Returns the conversion between two types, or null if they have nothing in common.
   *
   * @param hidesField whether the setter's type is that of a private field, which text from the
   *     getter may be meant to mask
   */
  static @Nullable GetterConversion between(DataType returned, DataType taken, boolean hidesField) {
    Contract from = containerOf(returned);
    Contract to = containerOf(taken);
    if (from instanceof OptionalContract optional
        && taken.boxedClass() == optional.valueType().boxedClass()) {
      return new GetterConversion(
          taken.rawClass().isPrimitive() ? optional.valueType() : taken, optional::unwrap);
    } else if (to instanceof OptionalContract optional
        && returned.boxedClass() == optional.valueType().boxedClass()) {
      return new GetterConversion(taken, optional::wrap);
    } else if (from instanceof ListContract source && to instanceof ListContract target) {
      boolean fits =
          target.readFault() == null
              && target.itemType().boxedClass().isAssignableFrom(source.itemType().boxedClass());
      return fits ? ofNonNull(taken, value -> copy(value, source, target)) : null;
    } else if (returned.rawClass().isAssignableFrom(taken.boxedClass())) {
      return ofNonNull(
          taken,
          value ->
              taken.rawClass() == String.class && value instanceof CharSequence
                  ? value.toString()
                  : value);
    }
    boolean isText =
        returned.rawClass() == String.class || returned.rawClass() == CharSequence.class;
    return isText && (hidesField || parserOf(taken) != null)
        ? ofNonNull(taken, text -> parse(text.toString(), taken))
        : null;
  }

  /** Returns a getter's value as the member's type. */
  @Nullable Object apply(@Nullable Object returned, Member member) {
    Object converted = function.apply(returned);
    if (converted != null && !type.boxedClass().isInstance(converted)) {
      throw new SerializationException(
          "the getter of "
              + member
              + " returned a value that its setter, which takes "
              + type
              + ", cannot take back; annotate the field to write that instead, or leave the member out");
    }
    return converted;
  }

  private static GetterConversion ofNonNull(DataType type, UnaryOperator<Object> function) {
    return new GetterConversion(type, value -> value == null ? null : function.apply(value));
  }

  /** The contracts of other classes are not asked for, as the one being made may be among them. */
  private static @Nullable Contract containerOf(DataType type) {
    return type.rawClass().isArray()
            || (Reflection.isJdk(type.rawClass())
                && type.rawClass().getPackageName().equals("java.util"))
            || type.rawClass() == Iterable.class
        ? Contract.of(type)
        : null;
  }

  private static Object copy(Object items, ListContract source, ListContract target) {
    if (target.type().rawClass().isInstance(items)) {
      return items;
    }
    Object buffer = target.newBuffer();
    source.forEach(items, item -> target.add(buffer, item));
    return target.build(buffer);
  }

  /** Returns the text itself if it does not stand for a value of the type. */
  private static Object parse(String text, DataType type) {
    Method parser = parserOf(type);
    try {
      Object parsed = parser == null ? null : parser.invoke(null, text);
      // Boolean.valueOf takes any text as false.
      return parsed == null
              || (parsed instanceof Boolean && !text.equalsIgnoreCase(parsed.toString()))
          ? text
          : parsed;
    } catch (ReflectiveOperationException notAValue) {
      return text;
    }
  }

  private static @Nullable Method parserOf(DataType type) {
    Class<?> boxed = type.boxedClass();
    for (Method method : boxed.getMethods()) {
      if (PARSER_NAMES.contains(method.getName())
          && Modifier.isStatic(method.getModifiers())
          && method.getReturnType() == boxed
          && method.getParameterCount() == 1
          && CharSequence.class.isAssignableFrom(method.getParameterTypes()[0])
          && method.trySetAccessible()) {
        return method;
      }
    }
    return null;
  }
}
