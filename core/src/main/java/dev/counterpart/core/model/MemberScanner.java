package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a class's members, and the annotated methods that are not members' accessors. */
final class MemberScanner {
  private final DataType type;
  private final List<MemberParts> found = new ArrayList<>();
  private final List<Method> otherMethods = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** By capitalized name; a subclass's field hides a base's. */
  private final Map<String, MemberParts> byName = new LinkedHashMap<>();

  MemberScanner(DataType type) {
    this.type = type;
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> c = type.rawClass(); c != null && !Reflection.isJdk(c); c = c.getSuperclass()) {
      classes.add(0, c);
    }
    Set<Class<?>> scanned = new HashSet<>();
    for (Class<?> c : classes) {
      // A proxy's class only repeats its interfaces' methods.
      if (Proxy.isProxyClass(c)) {
        scanned.add(c);
        scanned.addAll(Proxies.frameworkInterfacesOf(c));
      }
      scanFields(c);
      int firstWithoutField = found.size();
      List<Class<?>> lineage = Reflection.lineage(c);
      Collections.reverse(lineage);
      for (Class<?> source : lineage) {
        if (!Reflection.isJdk(source) && scanned.add(source)) {
          scanMethods(source, c);
        }
      }
      // Reflection lists methods in no fixed order.
      found.subList(firstWithoutField, found.size()).sort(BY_NAME);
    }
    for (MemberParts parts : List.copyOf(found)) {
      MemberParts rival = parts.settleRivalGetters();
      if (rival != null) {
        found.add(rival);
      }
    }
  }

  private static final Comparator<MemberParts> BY_NAME =
      new Comparator<>() {
        @Override
        public int compare(MemberParts a, MemberParts b) {
          return a.javaName().compareTo(b.javaName());
        }
      };

  static Class<?>[] componentClasses(Class<?> record) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] classes = new Class<?>[components.length];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = components[i].getType();
    }
    return classes;
  }

  /** Returns the members, a base class's first. */
  List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (MemberParts parts : found) {
      members.add(parts.toMember());
    }
    return List.copyOf(members);
  }

  /** Returns the other annotated methods, a base class's first, less those that are overridden. */
  List<Operation> operations() {
    List<Operation> operations = new ArrayList<>();
    for (Method method : otherMethods) {
      operations.add(new Operation(method, type));
    }
    return List.copyOf(operations);
  }

  List<String> faults() {
    return faults;
  }

  private void scanFields(Class<?> declaring) {
    for (Field field : declaring.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        refuseIfMember(field, field.getName());
      } else if (!field.isSynthetic()) {
        String key = AccessorNames.capitalized(field.getName());
        MemberParts parts = byName.get(key);
        if (parts == null || parts.field != null) {
          parts = new MemberParts(type, field.getName(), declaring);
          byName.put(key, parts);
        }
        // A base's abstract accessors belong where their field is.
        found.remove(parts);
        found.add(parts);
        parts.field = field;
      }
    }
  }

  private void scanMethods(Class<?> source, Class<?> level) {
    Method[] methods = source.getDeclaredMethods();
    for (Method method : methods) {
      if (method.isSynthetic()) {
        continue;
      }
      List<Annotation> annotations = type.mixIns.annotationsOf(type.rawClass(), method);
      boolean annotated = Reflection.speaksToUs(annotations);
      if (!annotated && Kotlin.isInternal(method)) {
        continue;
      }
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      MemberParts parts =
          isStatic || isOperation(annotations) ? null : partsOf(method, annotated, level);
      if (parts != null) {
        parts.addAccessor(method);
      } else if (annotated
          && !refuseIfMember(method, method.getName())
          && (!isStatic || source == type.rawClass())
          && !isListed(method)) {
        otherMethods.add(method);
      }
    }
  }

  private @Nullable MemberParts partsOf(Method method, boolean annotated, Class<?> level) {
    boolean isGetter = AccessorNames.isGetter(method);
    if (!isGetter && method.getParameterCount() != 1) {
      return null;
    }
    // A record's accessor, a fluent one, or isOpen() beside the field isOpen.
    MemberParts namesake = byName.get(AccessorNames.capitalized(method.getName()));
    String property = AccessorNames.propertyOf(method);
    if (namesake != null
        && (annotated
            || (isGetter
                && (property != null
                    || isQuestion(method.getName())
                    || namesake.field == null
                    || level.isRecord())))) {
      return namesake;
    }
    MemberParts parts = property == null ? null : backing(property);
    if (parts != null) {
      // A record's component is read through its own accessor, whatever other getters it has.
      return level.isRecord() && parts.field != null && !annotated ? null : parts;
    }
    boolean namedAsAccessor = property != null && !Character.isLowerCase(property.charAt(0));
    if (!annotated
        && !(namedAsAccessor
            && (Modifier.isPublic(method.getModifiers()) || setsOwnVisibility()))) {
      return null;
    }
    String name = property != null && namedAsAccessor ? property : method.getName();
    parts = new MemberParts(type, AccessorNames.decapitalized(name), level);
    byName.put(AccessorNames.capitalized(name), parts);
    found.add(parts);
    return parts;
  }

  private @Nullable MemberParts backing(String property) {
    MemberParts exact = byName.get(AccessorNames.capitalized(property));
    if (exact != null) {
      return exact;
    }
    for (MemberParts parts : byName.values()) {
      if (parts.javaName().equalsIgnoreCase(property)
          || (parts.field != null && parts.javaName().equals("is" + property))) {
        return parts;
      }
    }
    return null;
  }

  private boolean setsOwnVisibility() {
    for (Class<?> ancestor : Reflection.lineage(type.rawClass())) {
      if (new Annotations(type.mixIns.annotationsOf(ancestor)).has(JsonAutoDetect.class)) {
        return true;
      }
    }
    return false;
  }

  /** Kotlin names the getter of isCode so whatever its type. */
  private static boolean isQuestion(String name) {
    return name.length() > 2 && name.startsWith("is") && Character.isUpperCase(name.charAt(2));
  }

  private static boolean isOperation(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (Callback.of(annotation) != null || annotation instanceof JsonAnySetter) {
        return true;
      }
    }
    return false;
  }

  /** Calling a base's method calls its override, which must then not be called again. */
  private boolean isListed(Method method) {
    for (Method listed : otherMethods) {
      if (!Modifier.isPrivate(listed.getModifiers())
          && listed.getName().equals(method.getName())
          && Arrays.equals(listed.getParameterTypes(), method.getParameterTypes())
          && Arrays.equals(listed.getAnnotations(), method.getAnnotations())) {
        return true;
      }
    }
    return false;
  }

  private boolean refuseIfMember(AnnotatedElement element, String name) {
    for (Class<? extends Annotation> mark : List.of(DataMember.class, JsonPropertyName.class)) {
      if (element.isAnnotationPresent(mark)) {
        faults.add(
            name
                + " has @"
                + mark.getSimpleName()
                + " but is not an instance field, a getter or a setter; remove the annotation");
        return true;
      }
    }
    return false;
  }
}
