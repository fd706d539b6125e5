package dev.counterpart.core.model;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's compiler records about a class in {@code @kotlin.Metadata}, and reflection cannot
 * see: the names and defaults of the primary constructor's parameters, and which types are
 * non-null. Reading it here spares applications a dependency on kotlin-reflect.
 */
final class KotlinClass {
  /** A parameter of the primary constructor. */
  record Parameter(String name, boolean hasDefault, boolean isNonNull) {}

  private static final int KIND_CLASS = 1;

  // The numbers of fields and flags in Kotlin's metadata.proto.
  private static final int CONSTRUCTORS = 8;
  private static final int PROPERTIES = 10;
  private static final int FLAGS = 1;
  private static final int PROPERTY_FLAGS = 11;
  private static final int PARAMETERS = 2;
  private static final int NAME = 2;
  private static final int TYPE = 3;
  private static final int NULLABLE = 3;
  private static final int PLATFORM_TYPE = 4;
  private static final int CLASS_NAME = 6;
  private static final int SIGNATURE = 100;
  private static final int DESCRIPTOR = 2;
  private static final int HAS_DEFAULT = 1 << 1;
  private static final int SECONDARY = 1 << 4;
  private static final int LATEINIT = 1 << 12;

  private final Protobuf message;
  private final String[] strings;

  private KotlinClass(Protobuf message, String[] strings) {
    this.message = message;
    this.strings = strings;
  }

  /** Returns null for a class that is not Kotlin's, or whose metadata has been removed. */
  static @Nullable KotlinClass of(Class<?> type) {
    Annotation metadata = Kotlin.metadataOf(type);
    if (metadata == null || !Reflection.elementOf(metadata, "k").equals(KIND_CLASS)) {
      return null;
    }
    String data = String.join("", (String[]) Reflection.elementOf(metadata, "d1"));
    // This marks the encoding of one byte in each character.
    if (!data.startsWith("\0")) {
      return null;
    }
    ByteBuffer bytes = ByteBuffer.wrap(data.substring(1).getBytes(StandardCharsets.ISO_8859_1));
    Protobuf.delimited(bytes); // How to expand the names of classes, which are not needed.
    return new KotlinClass(new Protobuf(bytes), (String[]) Reflection.elementOf(metadata, "d2"));
  }

  /** Returns a constructor's parameters if it is the primary one, and otherwise null. */
  @Nullable List<Parameter> parametersIfPrimary(Constructor<?> constructor) {
    String descriptor =
        MethodType.methodType(void.class, constructor.getParameterTypes())
            .toMethodDescriptorString();
    for (Protobuf declared : message.messages(CONSTRUCTORS)) {
      List<Protobuf> parameters = declared.messages(PARAMETERS);
      boolean isThisOne =
          declared.messages(SIGNATURE).stream()
              .allMatch(
                  signature ->
                      signature.number(DESCRIPTOR, -1) < 0
                          || descriptor.equals(strings[signature.number(DESCRIPTOR, -1)]));
      if ((declared.number(FLAGS, 0) & SECONDARY) == 0
          && parameters.size() == constructor.getParameterCount()
          && isThisOne) {
        return parameters.stream()
            .map(
                each ->
                    new Parameter(
                        nameOf(each),
                        (each.number(FLAGS, 0) & HAS_DEFAULT) != 0,
                        hasNonNullType(each)))
            .toList();
      }
    }
    return null;
  }

  /** Returns whether a property can never be null. One that is {@code lateinit} can, at first. */
  boolean isNonNull(String property) {
    return message.messages(PROPERTIES).stream()
        .anyMatch(
            each ->
                nameOf(each).equals(property)
                    && hasNonNullType(each)
                    && (each.number(PROPERTY_FLAGS, 0) & LATEINIT) == 0);
  }

  private String nameOf(Protobuf declaration) {
    return strings[declaration.number(NAME, 0)];
  }

  /** A type variable, which has no class name, may stand for a nullable type. */
  private static boolean hasNonNullType(Protobuf declaration) {
    return declaration.messages(TYPE).stream()
        .anyMatch(
            type ->
                type.number(NULLABLE, 0) == 0
                    && type.number(PLATFORM_TYPE, -1) < 0
                    && type.number(CLASS_NAME, -1) >= 0);
  }
}
