package dev.counterpart.examples;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Lists what a module exports, in the same words on every JDK. */
final class ApiListing {
  private static final int PROMISED =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
  private static final List<Type> IMPLIED = List.of(Object.class, Record.class, Annotation.class);

  private ApiListing() {}

  static String of(ModuleReference module) throws IOException {
    List<String> packages =
        module.descriptor().exports().stream()
            .filter(export -> !export.isQualified())
            .map(export -> export.source())
            .toList();
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.length() - ".class".length()).replace('/', '.'))
          .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
          .sorted()
          .map(ApiListing::load)
          .filter(ApiListing::isVisible)
          .map(ApiListing::describe)
          .collect(joining("\n"));
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, ApiListing.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String describe(Class<?> type) {
    return heading(type)
        + "\n"
        + Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(
                kind ->
                    Stream.of(kind)
                        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                        .filter(
                            member ->
                                !type.isEnum()
                                    || !List.of("values", "valueOf").contains(member.getName()))
                        .map(member -> "  " + withoutPackages(signature(member)) + "\n")
                        .sorted())
            .collect(joining());
  }

  private static String heading(Class<?> type) {
    String kind =
        type.isAnnotation()
            ? "@interface "
            : type.isInterface()
                ? "interface "
                : type.isEnum()
                    ? "enum "
                    : type.isRecord()
                        ? "record "
                        : words(type.getModifiers() & ~Modifier.STATIC) + "class ";
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.isEnum() ? null : type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> !IMPLIED.contains(supertype))
            .map(Type::getTypeName);
    return (type.isSealed() && !type.isEnum() ? "sealed " : "")
        + kind
        + type.getCanonicalName()
        + withoutPackages(variables(type.getTypeParameters()) + list(" : ", supertypes, ""))
        + list(
            " on ",
            Stream.ofNullable(type.getAnnotation(Target.class))
                .flatMap(target -> Stream.of(target.value()))
                .map(ElementType::name),
            "")
        + (type.isAnnotationPresent(Repeatable.class) ? ", repeatable" : "")
        + (type.isAnnotationPresent(Inherited.class) ? ", inherited" : "");
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.isEnumConstant()
          ? field.getName()
          : field.getName()
              + ": "
              + words(field.getModifiers())
              + field.getGenericType().getTypeName();
    }
    var call = (Executable) member;
    String parameters =
        Stream.of(call.getGenericParameterTypes()).map(Type::getTypeName).collect(joining(", "));
    String text =
        variables(call.getTypeParameters())
            + "("
            + (call.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
            + ")"
            + list(
                " throws ", Stream.of(call.getGenericExceptionTypes()).map(Type::getTypeName), "");
    if (!(call instanceof Method method)) {
      return words(call.getModifiers()) + "new" + text;
    }
    boolean inAnnotation = method.getDeclaringClass().isAnnotation();
    return method.getName()
        + text
        + ": "
        + (inAnnotation ? "" : words(method.getModifiers()))
        + method.getGenericReturnType().getTypeName()
        + (method.getDefaultValue() == null ? "" : " = " + literal(method.getDefaultValue()));
  }

  private static String literal(Object value) {
    return value instanceof String text
        ? '"' + text.replace("\0", "\\0") + '"'
        : value instanceof Object[] items ? Arrays.toString(items) : value.toString();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return list(
        "<",
        Stream.of(variables)
            .map(
                variable ->
                    variable.getName()
                        + list(
                            " extends ",
                            Stream.of(variable.getBounds())
                                .filter(bound -> bound != Object.class)
                                .map(Type::getTypeName),
                            "")),
        ">");
  }

  private static String list(String before, Stream<String> items, String after) {
    String joined = items.collect(joining(", "));
    return joined.isEmpty() ? "" : before + joined + after;
  }

  private static String words(int modifiers) {
    return (modifiers & PROMISED) == 0 ? "" : Modifier.toString(modifiers & PROMISED) + " ";
  }

  private static String withoutPackages(String text) {
    return text.replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", "").replace('$', '.');
  }
}
