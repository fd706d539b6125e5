package dev.counterpart.json.internal.versions;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.OptBoolean;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.core.json.PackageVersion;

/**
 * The only way to the parts of Jackson that are newer than the oldest supported version, which the
 * project compiles against.
 */
public final class JacksonBridge {
  private static final int DEFAULT_RADIX = -1;

  private JacksonBridge() {}

  /**
   * Writes the parser's current string to a writer. It is streamed where Jackson can do so, and is
   * otherwise buffered first. The string may not be available afterwards.
   */
  public static void copyString(JsonParser parser, Writer target) {
    Method streaming = StringStreaming.METHOD;
    if (streaming == null) {
      parser.getString(target);
    } else {
      call(streaming, parser, target);
    }
  }

  /** Returns {@code isRequired} if it is set, and otherwise the older {@code required}. */
  public static boolean isRequired(JsonProperty property) {
    OptBoolean newer = (OptBoolean) element(property, "isRequired", OptBoolean.DEFAULT);
    return newer == OptBoolean.DEFAULT ? property.required() : newer == OptBoolean.TRUE;
  }

  /** Returns whether {@code radix} is set. */
  public static boolean hasRadix(JsonFormat format) {
    return !element(format, "radix", DEFAULT_RADIX).equals(DEFAULT_RADIX);
  }

  /** Returns whether {@code use} is {@code SIMPLE_NAME}. */
  public static boolean usesSimpleName(JsonTypeInfo info) {
    return info.use().name().equals("SIMPLE_NAME");
  }

  /** Returns whether {@code requireTypeIdForSubtypes} is turned off. */
  public static boolean allowsSubtypesWithoutId(JsonTypeInfo info) {
    return element(info, "requireTypeIdForSubtypes", OptBoolean.DEFAULT) == OptBoolean.FALSE;
  }

  /** Returns whether {@code writeTypeIdForDefaultImpl} is turned off. */
  public static boolean omitsIdOfDefaultImpl(JsonTypeInfo info) {
    return element(info, "writeTypeIdForDefaultImpl", OptBoolean.DEFAULT) == OptBoolean.FALSE;
  }

  private static Object element(Annotation annotation, String name, Object ifAbsent) {
    Method element = find(annotation.annotationType(), name);
    return element == null ? ifAbsent : call(element, annotation);
  }

  private static @Nullable Method find(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException olderVersion) {
      return null;
    }
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      } else if (e.getCause() instanceof Error thrown) {
        throw thrown;
      }
      throw new LinkageError(method.toString(), e);
    }
  }

  /** Looked up when the first byte array is read. */
  private static final class StringStreaming {
    static final @Nullable Method METHOD =
        isReliable(PackageVersion.VERSION)
            ? find(JsonParser.class, "readString", Writer.class)
            : null;

    /** The first releases of 3.1 and 3.2 overrun a buffer when an escape falls at its end. */
    private static boolean isReliable(Version version) {
      return switch (version.getMinorVersion()) {
        case 0 -> false;
        case 1 -> version.getPatchLevel() >= 8;
        case 2 -> version.getPatchLevel() >= 4;
        default -> true;
      };
    }
  }
}
