package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.core.internal.plan.Defaults;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.net.URI;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which values are left out: the options' condition, and Jackson's {@code @JsonInclude}. Each
 * method returns the test for a value to leave out, or null if none is.
 */
public final class Inclusion {
  private static final UUID NIL = new UUID(0, 0);

  private Inclusion() {}

  /** Asks the member, its data contract, its type and the options, in that order. */
  public static @Nullable Predicate<@Nullable Object> of(
      Annotated marks,
      boolean omitsDefault,
      Member member,
      ObjectContract owner,
      Settings settings) {
    JsonInclude own = marks.annotation(JsonInclude.class);
    if (own != null && own.value() != JsonInclude.Include.USE_DEFAULTS) {
      return of(own, member.type());
    }
    JsonInclude.Include deprecated = DatabindAnnotations.forWriting(marks).inclusion();
    if (deprecated != null) {
      return of(deprecated, Void.class);
    } else if (omitsDefault) {
      return Defaults.test(member.type());
    }
    JsonInclude shared = Annotations.inherited(owner, JsonInclude.class);
    if (shared == null || shared.value() == JsonInclude.Include.USE_DEFAULTS) {
      JsonInclude.Include onType = DatabindAnnotations.forWriting(owner).inclusion();
      if (onType != null) {
        return of(onType, Void.class);
      }
      return settings.has(Settings.Flag.IGNORE_DEFAULTS)
          ? Defaults.test(member.type())
          : settings.has(Settings.Flag.IGNORE_NULLS) ? Inclusion::isAbsent : null;
    }
    Operation blank =
        shared.value() == JsonInclude.Include.NON_DEFAULT ? owner.constructor() : null;
    if (blank == null || blank.accessFault() != null || member.accessFault(false) != null) {
      return of(shared, member.type());
    }
    // On a class, the default is what a new instance has.
    Object initial = member.get(blank.create());
    return value -> Objects.deepEquals(value, initial);
  }

  public static @Nullable Predicate<@Nullable Object> of(
      JsonInclude.Include include, Class<?> filterClass) {
    return switch (include) {
      case ALWAYS, USE_DEFAULTS -> null;
      case NON_NULL -> Objects::isNull;
      case NON_ABSENT -> Inclusion::isAbsent;
      case NON_EMPTY -> Inclusion::isEmpty;
      case NON_DEFAULT -> value -> isEmpty(value) || isZero(value);
      case CUSTOM -> Annotations.instantiate(filterClass)::equals;
    };
  }

  /** A map or an Optional is empty too when all that it holds is left out. */
  private static @Nullable Predicate<@Nullable Object> of(JsonInclude mark, DataType type) {
    Predicate<@Nullable Object> whole = of(mark.value(), mark.valueFilter());
    Predicate<@Nullable Object> content = of(mark.content(), mark.contentFilter());
    boolean omitsEmpty =
        mark.value() == JsonInclude.Include.NON_EMPTY
            || mark.value() == JsonInclude.Include.NON_DEFAULT;
    if (whole == null || content == null) {
      return whole;
    } else if (Contract.of(type) instanceof OptionalContract optional
        && (omitsEmpty || mark.value() == JsonInclude.Include.NON_ABSENT)) {
      return value -> whole.test(value) || content.test(optional.unwrap(value));
    }
    return value ->
        whole.test(value)
            || (omitsEmpty
                && value instanceof Map<?, ?> map
                && map.values().stream().allMatch(content));
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null
        || (!(value instanceof String || value instanceof Number)
            && contractOf(value) instanceof OptionalContract optional
            && optional.unwrap(value) == null);
  }

  private static boolean isEmpty(@Nullable Object value) {
    if (value == null) {
      return true;
    } else if (value instanceof CharSequence || value instanceof URI) {
      return value.toString().isEmpty();
    } else if (value instanceof Collection<?> items) {
      return items.isEmpty();
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty();
    }
    return value.getClass().isArray()
        ? Array.getLength(value) == 0
        : value.equals(NIL) || isAbsent(value);
  }

  @SuppressWarnings("JavaUtilDate") // Jackson counts the epoch as a Date's default.
  private static boolean isZero(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.getTime() == 0;
    }
    return value != null
        && MethodType.methodType(value.getClass()).hasWrappers()
        && contractOf(value) instanceof ScalarContract scalar
        && value.equals(scalar.kind().defaultValue());
  }

  private static Contract contractOf(Object value) {
    return Contract.of(DataType.ofValue(value));
  }
}
