package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.messages.Excerpts;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The model's dealings with classes, annotations and access checks. */
final class Reflection {
  private Reflection() {}

  /** The JDK's classes are used through their public API alone. */
  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  static List<Annotation> annotationsOf(AnnotatedElement element) {
    return element instanceof Class<?> type && isJdk(type)
        ? List.of()
        : unpack(element.getDeclaredAnnotations());
  }

  static List<Annotation> unpack(Annotation[] declared) {
    List<Annotation> all = new ArrayList<>();
    for (Annotation annotation : declared) {
      unpack(annotation, all);
    }
    return List.copyOf(all);
  }

  private static void unpack(Annotation annotation, List<Annotation> all) {
    if (annotation instanceof KnownType.Repeated repeated) {
      all.addAll(List.of(repeated.value()));
    } else if (annotation instanceof JsonDerivedType.Repeated repeated) {
      all.addAll(List.of(repeated.value()));
    } else if (annotation instanceof XmlElement.Repeated repeated) {
      all.addAll(List.of(repeated.value()));
    } else if (annotation instanceof XmlArrayItem.Repeated repeated) {
      all.addAll(List.of(repeated.value()));
    } else if (annotation instanceof XmlInclude.Repeated repeated) {
      all.addAll(List.of(repeated.value()));
    } else if (!(annotation instanceof JacksonAnnotationsInside) && !all.contains(annotation)) {
      all.add(annotation);
      if (annotation.annotationType().isAnnotationPresent(JacksonAnnotationsInside.class)) {
        for (Annotation bundled : annotation.annotationType().getDeclaredAnnotations()) {
          unpack(bundled, all);
        }
      }
    }
  }

  /** Whether an annotation speaks to a serializer, as {@code @Nullable} and the like do not. */
  static boolean speaksToUs(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      String name = annotation.annotationType().getName();
      if (name.startsWith("dev.counterpart.annotations.")
          || name.startsWith("com.fasterxml.jackson.")
          || name.startsWith("tools.jackson.")) {
        return true;
      }
    }
    return false;
  }

  /** Makes a field, method or constructor usable, or returns what the user must do. */
  static <M extends AccessibleObject & java.lang.reflect.Member> @Nullable String open(M member) {
    if (member.trySetAccessible()) {
      return null;
    }
    Class<?> type = member.getDeclaringClass();
    return type.getName()
        + " is in a closed package; add `opens "
        + type.getPackageName()
        + " to dev.counterpart.core;` to module "
        + type.getModule().getName();
  }

  /** Says which of the user's methods failed, keeping what it threw as the cause. */
  static RuntimeException failure(Object culprit, Throwable thrown) {
    Throwable cause =
        thrown instanceof InvocationTargetException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof SerializationException
        || cause instanceof UncheckedIOException
        || cause instanceof InvalidContractException) {
      return (RuntimeException) cause;
    }
    return new SerializationException(
        culprit + " threw " + Excerpts.ofForeignMessage(cause.toString()), cause);
  }

  /** Reflection cannot list a class's members while any of them names a class that is absent. */
  static InvalidContractException missingClass(Class<?> type, Throwable thrown) {
    return new InvalidContractException(
        type.getName()
            + " refers to a class that cannot be loaded ("
            + thrown.getMessage()
            + "); add the library that has it, or give the type a surrogate in the options");
  }

  /** Returns a class's own constructors, or for one of the JDK's, the public ones. */
  static Constructor<?>[] constructors(Class<?> type) {
    try {
      return isJdk(type) ? type.getConstructors() : type.getDeclaredConstructors();
    } catch (NoClassDefFoundError e) {
      throw missingClass(type, e);
    }
  }

  /** Returns an element of an annotation whose library is not a dependency. */
  static Object elementOf(Annotation annotation, String name) {
    try {
      return annotation.annotationType().getMethod(name).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(
          "@" + annotation.annotationType().getSimpleName() + " cannot be read: " + e);
    }
  }

  /** Returns the annotation whose class's name ends in a given way, or null. */
  static @Nullable Annotation named(List<Annotation> annotations, String ending) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getName().endsWith(ending)) {
        return annotation;
      }
    }
    return null;
  }

  /** Refuses a creator's null. */
  static Object made(Object creator, @Nullable Object value) {
    if (value == null) {
      throw new SerializationException(creator + " returned null");
    }
    return value;
  }

  /** Finds a constructor whose use needs no more than {@link #open}. */
  static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return null;
    }
    for (Constructor<?> constructor : constructors(type)) {
      if (Arrays.equals(constructor.getParameterTypes(), parameters)) {
        return constructor;
      }
    }
    return null;
  }

  /** Returns a class and all its supertypes: first the classes, nearest first, then interfaces. */
  static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        if (!all.contains(implemented)) {
          all.add(implemented);
        }
      }
    }
    return all;
  }
}
