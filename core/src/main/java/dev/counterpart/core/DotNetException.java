package dev.counterpart.core;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.KnownType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A .NET exception. It keeps every value that .NET wrote, such as {@code HResult} or {@code
 * ParamName}, and writes them back. Its Java stack trace is never written.
 *
 * <p>This class stands for {@code System.Exception}. For another .NET exception, extend it, give
 * the subclass that one's name with {@code @DataContract}, and declare it as a known type. A member
 * that is declared as {@code Exception}, {@code RuntimeException} or {@code Throwable} is read as
 * this class, and any other Java exception in it is written as {@link #of} converts it.
 */
@FrameworkType(FrameworkType.Kind.EXCEPTION)
@KnownType(DotNetException.class)
public class DotNetException extends RuntimeException implements CustomSerializable {
  private static final long serialVersionUID = 1;

  private static final String CLASS_NAME = "ClassName";
  private static final String MESSAGE = "Message";
  private static final String INNER = "InnerException";
  private static final int GENERAL_FAILURE = 0x80131500;

  /** What .NET wrote, in its order. */
  private final LinkedHashMap<String, @Nullable Object> values = new LinkedHashMap<>();

  /**
   * Makes an exception with the values that .NET needs in order to read it.
   *
   * @param className the full name of its .NET class, such as {@code System.Exception}
   */
  public DotNetException(
      String className, @Nullable String message, @Nullable DotNetException cause) {
    super(message, cause);
    values.put(CLASS_NAME, Objects.requireNonNull(className, "className"));
    values.put(MESSAGE, message);
    values.put("Data", null);
    values.put(INNER, cause);
    for (String name : List.of("HelpURL", "StackTraceString", "RemoteStackTraceString")) {
      values.put(name, null);
    }
    values.put("RemoteStackIndex", 0);
    values.put("ExceptionMethod", null);
    values.put("HResult", GENERAL_FAILURE);
    values.put("Source", null);
    values.put("WatsonBuckets", null);
  }

  /**
   * Makes an exception from the values that were read. A subclass needs a constructor that calls
   * this one.
   *
   * @throws SerializationException if the message or the inner exception is missing, or of another
   *     type
   */
  protected DotNetException(SerializationInfo info) {
    super(info.getValue(MESSAGE, String.class), info.getValue(INNER, DotNetException.class));
    for (String name : info.names()) {
      values.put(name, name.equals(INNER) ? super.getCause() : info.getValue(name, Object.class));
    }
  }

  /**
   * Returns a Java exception as a {@code System.Exception} with its message and its causes. One of
   * this class is returned as it is.
   */
  public static DotNetException of(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    Throwable at = Objects.requireNonNull(thrown, "thrown");
    for (;
        at != null && !(at instanceof DotNetException) && !chain.contains(at);
        at = at.getCause()) {
      chain.add(0, at);
    }
    DotNetException converted = at instanceof DotNetException own ? own : null;
    for (Throwable link : chain) {
      converted = new DotNetException("System.Exception", link.getMessage(), converted);
    }
    return Objects.requireNonNull(converted);
  }

  /** Returns the full name of the .NET class, or null if the document did not give it. */
  public final @Nullable String className() {
    return values.get(CLASS_NAME) instanceof String name ? name : null;
  }

  /** Returns one of .NET's values, such as {@code "StackTraceString"}, or null. */
  public final @Nullable Object value(String name) {
    return values.get(Objects.requireNonNull(name, "name"));
  }

  /**
   * Sets one of .NET's values, such as {@code "HResult"}, or adds one after the others.
   *
   * @throws IllegalArgumentException if it is the message or the inner exception, which the
   *     constructor sets
   */
  public final void setValue(String name, @Nullable Object value) {
    if (Objects.requireNonNull(name, "name").equals(MESSAGE) || name.equals(INNER)) {
      throw new IllegalArgumentException(name + " is set by the constructor");
    }
    values.put(name, value);
  }

  @Override
  public void getObjectData(SerializationInfo info) {
    values.forEach(info::addValue);
  }
}
