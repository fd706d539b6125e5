package dev.counterpart.core.model;

import dev.counterpart.annotations.RemoveAnnotations;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.internal.cache.TypeCache;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Annotations for types that are given from outside those types. A mix-in is a class or an
 * interface whose annotations count as if they were on its target: those on the type itself, and
 * those on fields, methods and constructors that have the same name and parameter types as the
 * target's. Each replaces the target's own annotation of that kind.
 *
 * <p>A format attaches them to a type with {@link DataType#withMixIns}. They then apply to every
 * type that is reached from that one. Immutable and thread-safe.
 */
public final class MixIns {
  static final MixIns NONE = new MixIns(Map.of());

  /** The contracts that these mix-ins apply to. */
  final TypeCache<DataType, Contract> contracts =
      new TypeCache<>(DataType::rawClass, DataType::arguments);

  private final Map<Class<?>, Class<?>> byTarget;

  private MixIns(Map<Class<?>, Class<?>> byTarget) {
    this.byTarget = byTarget;
  }

  /** Returns the given mix-ins, each under the class that it annotates. */
  public static MixIns of(Map<Class<?>, Class<?>> byTarget) {
    return byTarget.isEmpty() ? NONE : new MixIns(Map.copyOf(byTarget));
  }

  /** Returns a class's own annotations together with its mix-in's, which come first. */
  public List<Annotation> annotationsOf(Class<?> type) {
    return overlay(Reflection.annotationsOf(type), annotationsOfAll(sourcesOf(type)));
  }

  /** Returns the annotations of a field, a method or a constructor, as a part of a given class. */
  <M extends AnnotatedElement & java.lang.reflect.Member> List<Annotation> annotationsOf(
      Class<?> owner, M part) {
    return overlay(Reflection.annotationsOf(part), annotationsOfAll(counterparts(owner, part)));
  }

  List<Annotation> annotationsOfParameter(Class<?> owner, Executable executable, int index) {
    List<AnnotatedElement> given = new ArrayList<>();
    for (AnnotatedElement counterpart : counterparts(owner, executable)) {
      given.add(((Executable) counterpart).getParameters()[index]);
    }
    return overlay(
        Reflection.annotationsOf(executable.getParameters()[index]), annotationsOfAll(given));
  }

  /**
   * Returns what stands for a part in the mix-ins of a class and of its supertypes, nearest first.
   */
  List<AnnotatedElement> counterparts(Class<?> owner, java.lang.reflect.Member part) {
    if (byTarget.isEmpty()) {
      return List.of();
    }
    List<AnnotatedElement> found = new ArrayList<>();
    for (Class<?> target : Reflection.lineage(owner)) {
      for (Class<?> source : canAnnotate(target, part) ? sourcesOf(target) : List.<Class<?>>of()) {
        for (java.lang.reflect.Member candidate : partsOf(source)) {
          if (matches(candidate, part)) {
            found.add((AnnotatedElement) candidate);
          }
        }
      }
    }
    return found;
  }

  /** Returns an error for each annotated part of a class's mix-in that would have no effect. */
  List<String> faultsOf(Class<?> target) {
    List<String> faults = new ArrayList<>();
    Class<?> mixIn = byTarget.get(target);
    for (java.lang.reflect.Member given :
        mixIn == null ? List.<java.lang.reflect.Member>of() : partsOf(mixIn)) {
      List<Annotation> annotations = Reflection.annotationsOf((AnnotatedElement) given);
      Class<?> declaring = declaringClassOf(given, target);
      String subject =
          "the mix-in "
              + Objects.requireNonNull(mixIn).getSimpleName()
              + " annotates "
              + (given instanceof Constructor<?> ? "a constructor" : given.getName());
      if (declaring == null && Reflection.speaksToUs(annotations)) {
        faults.add(
            subject
                + ", which "
                + target.getSimpleName()
                + " does not have; give it the name and the parameter types of one of that class's fields, methods or constructors");
      } else if (declaring != null
          && declaring != target
          && annotations.stream().anyMatch(MixIns::isForXml)) {
        faults.add(
            subject
                + " for XmlSerializer, which maps it as a member of "
                + declaring.getSimpleName()
                + "; move it to a mix-in for that class");
      }
    }
    return faults;
  }

  static List<Annotation> annotationsOfAll(List<? extends AnnotatedElement> elements) {
    List<Annotation> all = List.of();
    for (AnnotatedElement element : elements) {
      all = join(all, without(Reflection.annotationsOf(element), all));
    }
    return all;
  }

  /** Returns those of a part's own annotations that a mix-in's neither replace nor remove. */
  static List<Annotation> without(List<Annotation> own, List<Annotation> given) {
    if (given.isEmpty()) {
      return own;
    }
    return own.stream()
        .filter(annotation -> given.stream().noneMatch(other -> hides(other, annotation)))
        .toList();
  }

  static List<Annotation> overlay(List<Annotation> own, List<Annotation> given) {
    return join(given, without(own, given));
  }

  /**
   * As with .NET's XmlAttributeOverrides, one of XmlSerializer's annotations replaces all the
   * others on a member.
   */
  private static boolean hides(Annotation given, Annotation own) {
    if (given instanceof RemoveAnnotations removal) {
      return List.of(removal.value()).contains(own.annotationType());
    }
    return given.annotationType() == own.annotationType()
        || (isForXml(given) && isForXml(own) && !isForXmlType(own));
  }

  private static boolean isForXml(Annotation annotation) {
    return annotation.annotationType().getPackage() == XmlRoot.class.getPackage();
  }

  private static boolean isForXmlType(Annotation annotation) {
    return annotation instanceof XmlRoot
        || annotation instanceof XmlType
        || annotation instanceof XmlInclude;
  }

  private static List<Annotation> join(List<Annotation> first, List<Annotation> second) {
    return first.isEmpty() ? second : Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns a class's mix-in and that one's supertypes, less any that it shares with the class. */
  private List<Class<?>> sourcesOf(Class<?> target) {
    Class<?> mixIn = byTarget.get(target);
    return mixIn == null
        ? List.of()
        : Reflection.lineage(mixIn).stream()
            .filter(source -> !Reflection.isJdk(source) && !source.isAssignableFrom(target))
            .toList();
  }

  private static @Nullable Class<?> declaringClassOf(
      java.lang.reflect.Member given, Class<?> target) {
    for (Class<?> ancestor : Reflection.lineage(target)) {
      if (partsOf(ancestor).stream()
          .anyMatch(part -> canAnnotate(target, part) && matches(given, part))) {
        return ancestor;
      }
    }
    return null;
  }

  private static boolean canAnnotate(Class<?> target, java.lang.reflect.Member part) {
    return part instanceof Constructor<?>
        ? part.getDeclaringClass() == target
        : part.getDeclaringClass().isAssignableFrom(target);
  }

  private static List<java.lang.reflect.Member> partsOf(Class<?> type) {
    return Stream.<java.lang.reflect.Member[]>of(
            type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
        .flatMap(Arrays::stream)
        .filter(part -> !part.isSynthetic())
        .toList();
  }

  private static boolean matches(java.lang.reflect.Member given, java.lang.reflect.Member part) {
    return given.getClass() == part.getClass()
        && (given instanceof Constructor<?> || given.getName().equals(part.getName()))
        && (!(given instanceof Executable executable)
            || Arrays.equals(
                executable.getParameterTypes(), ((Executable) part).getParameterTypes()));
  }
}
