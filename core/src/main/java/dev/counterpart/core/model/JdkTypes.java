package dev.counterpart.core.model;

import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.twins.KeyValuePair;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.GregorianCalendar;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The JDK's everyday types that have no C# twin of their own, each as a type that has. */
final class JdkTypes {
  /** The public faces of classes that programs never name, most specific first. */
  private static final List<Class<?>> FACES =
      List.of(
          EnumSet.class,
          ZoneId.class,
          TimeZone.class,
          Calendar.class,
          XMLGregorianCalendar.class,
          Charset.class,
          ByteBuffer.class,
          Path.class,
          Element.class,
          Map.Entry.class,
          List.class,
          Set.class,
          Map.class,
          Collection.class,
          Stream.class,
          IntStream.class,
          LongStream.class,
          DoubleStream.class,
          Iterator.class,
          Enumeration.class,
          Flow.Publisher.class,
          Iterable.class);

  /**
   * Asking whether a class is anonymous is slow. A value is the class itself or one of its
   * supertypes, so pins nothing.
   */
  private static final ClassValue<Class<?>> PUBLIC_CLASSES =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> actual) {
          return findPublicClass(actual);
        }
      };

  private JdkTypes() {}

  static Class<?> publicClassOf(Class<?> actual) {
    return PUBLIC_CLASSES.get(actual);
  }

  private static boolean addsNoMember(Class<?> anonymous) {
    Class<?> base = anonymous.getSuperclass();
    return !Reflection.isJdk(base)
        && !Modifier.isAbstract(base.getModifiers())
        && Arrays.stream(anonymous.getDeclaredFields())
            .allMatch(field -> field.isSynthetic() || Modifier.isStatic(field.getModifiers()))
        && Arrays.stream(anonymous.getDeclaredMethods())
            .filter(
                method ->
                    Modifier.isPublic(method.getModifiers())
                        && AccessorNames.propertyOf(method) != null)
            .allMatch(method -> overrides(method, base));
  }

  private static boolean overrides(Method method, Class<?> base) {
    return Arrays.stream(base.getMethods())
        .anyMatch(
            inherited ->
                inherited.getName().equals(method.getName())
                    && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
  }

  private static Class<?> findPublicClass(Class<?> actual) {
    if (Proxies.isGeneratedSubclass(actual)
        || (actual.isAnonymousClass() && addsNoMember(actual))) {
      return publicClassOf(actual.getSuperclass());
    }
    boolean hidden =
        Reflection.isJdk(actual)
            ? !Modifier.isPublic(actual.getModifiers())
                || !actual.getModule().isExported(actual.getPackageName())
            : actual.isHidden() || actual.isAnonymousClass();
    if (hidden || actual == GregorianCalendar.class || Map.Entry.class.isAssignableFrom(actual)) {
      for (Class<?> face : FACES) {
        if (face.isAssignableFrom(actual)) {
          return face;
        }
      }
    }
    return BigDecimal.class.isAssignableFrom(actual) ? BigDecimal.class : actual;
  }

  static @Nullable Contract contractOf(DataType type) {
    // By name, so that only the classes in use are loaded.
    return switch (type.rawClass().getName()) {
      case "java.util.Optional" ->
          new OptionalContract(
              type,
              type.arguments().get(0),
              o -> ((Optional<?>) o).orElse(null),
              Optional::ofNullable);
      case "java.util.concurrent.atomic.AtomicReference" ->
          new OptionalContract(
              type,
              type.arguments().get(0),
              o -> ((AtomicReference<?>) o).get(),
              AtomicReference::new);
      case "java.util.OptionalInt" ->
          new OptionalContract(
              type,
              DataType.of(Integer.class),
              o -> ((OptionalInt) o).isPresent() ? ((OptionalInt) o).getAsInt() : null,
              v -> v == null ? OptionalInt.empty() : OptionalInt.of((Integer) v));
      case "java.util.OptionalLong" ->
          new OptionalContract(
              type,
              DataType.of(Long.class),
              o -> ((OptionalLong) o).isPresent() ? ((OptionalLong) o).getAsLong() : null,
              v -> v == null ? OptionalLong.empty() : OptionalLong.of((Long) v));
      case "java.util.OptionalDouble" ->
          new OptionalContract(
              type,
              DataType.of(Double.class),
              o -> ((OptionalDouble) o).isPresent() ? ((OptionalDouble) o).getAsDouble() : null,
              v -> v == null ? OptionalDouble.empty() : OptionalDouble.of((Double) v));
      case "java.util.Map$Entry", "java.util.AbstractMap$SimpleEntry" -> entry(type, true);
      case "java.util.AbstractMap$SimpleImmutableEntry" -> entry(type, false);
      default -> {
        Surrogate<?, ?> surrogate = JdkSurrogates.of(type.rawClass().getName());
        yield surrogate == null ? null : CustomContract.ifApplicable(type, surrogate);
      }
    };
  }

  private static Contract entry(DataType type, boolean mutable) {
    return new CustomContract(
        type,
        DataType.of(KeyValuePair.class, type.arguments()),
        new Surrogate<Map.Entry<?, ?>, KeyValuePair<?, ?>>() {
          @Override
          public KeyValuePair<?, ?> toSurrogate(Map.Entry<?, ?> entry) {
            return new KeyValuePair<>(entry.getKey(), entry.getValue());
          }

          @Override
          public Map.Entry<?, ?> fromSurrogate(KeyValuePair<?, ?> pair) {
            return mutable
                ? new AbstractMap.SimpleEntry<>(pair.key(), pair.value())
                : new AbstractMap.SimpleImmutableEntry<>(pair.key(), pair.value());
          }
        });
  }

  @SuppressWarnings("unchecked") // The caller knows that the class is an enum.
  static <E extends Enum<E>> Set<Object> newEnumSet(Class<?> enumClass) {
    return (Set<Object>) (Set<?>) EnumSet.noneOf((Class<E>) enumClass);
  }

  @SuppressWarnings("unchecked") // The caller knows that the class is an enum.
  static <E extends Enum<E>> Map<?, ?> newEnumMap(Class<?> enumClass) {
    return new EnumMap<E, Object>((Class<E>) enumClass);
  }
}
