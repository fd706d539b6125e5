package dev.counterpart.core.model;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.FrameworkType.Kind;
import dev.counterpart.core.DotNetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Checks that {@code @FrameworkType} is on a type that can stand for what it names. */
final class FrameworkTypes {
  /** An eighth item would be in a tuple of its own, named Rest. */
  private static final int MAX_TUPLE_ITEMS = 7;

  private FrameworkTypes() {}

  static boolean isTuple(Annotated type) {
    FrameworkType stated = type.annotation(FrameworkType.class);
    return stated != null && (stated.value() == Kind.TUPLE || isValueTuple(type));
  }

  static boolean isValueTuple(Annotated type) {
    FrameworkType stated = type.annotation(FrameworkType.class);
    return stated != null && stated.value() == Kind.VALUE_TUPLE;
  }

  /** Returns what is wrong with the annotation on a class or on this use of it, or null. */
  static @Nullable String faultOf(Contract contract) {
    FrameworkType onClass = contract.annotation(FrameworkType.class);
    Kind kind = onClass != null ? onClass.value() : contract.type().frameworkType();
    if (kind == null) {
      return null;
    }
    Class<?> raw = contract.type().rawClass();
    boolean fits =
        switch (kind) {
          case VERSION -> raw == String.class;
          case READ_ONLY_COLLECTION, QUEUE, STACK ->
              onClass == null && contract instanceof ListContract;
          case READ_ONLY_DICTIONARY -> onClass == null && contract instanceof MapContract;
          case RECTANGULAR_ARRAY ->
              raw.isArray() && raw.getComponentType().isArray() && !raw.getName().endsWith("[B");
          case TUPLE, VALUE_TUPLE -> onClass != null && isGenericInEachComponent(raw);
          case DB_NULL ->
              onClass != null && raw.isRecord() && raw.getRecordComponents().length == 0;
          case EXCEPTION -> raw == DotNetException.class;
        };
    return fits
        ? null
        : "@FrameworkType("
            + kind
            + ") does not fit "
            + contract
            + "; the Javadoc of "
            + kind
            + " says where it goes";
  }

  private static boolean isGenericInEachComponent(Class<?> type) {
    int count = type.getTypeParameters().length;
    return type.isRecord()
        && count > 0
        && count <= MAX_TUPLE_ITEMS
        && Arrays.equals(
            Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getGenericType)
                .toArray(),
            type.getTypeParameters());
  }
}
