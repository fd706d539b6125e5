package dev.counterpart.dapr;

import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.model.DataType;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Encodes a class that has public fields and an empty constructor, by chapter 4 of the JVM's
 * specification.
 */
final class ClassFile {
  private static final int JAVA_17 = 61;
  private static final int PUBLIC = 0x01;
  private static final int PUBLIC_FINAL_CLASS = 0x31;
  private static final int ON_FIELD = 0x13;
  private static final int INTO_ARRAY = 0;
  private static final int INTO_ARGUMENT = 3;

  // The tags of the constant pool's entries.
  private static final int UTF8 = 1;
  private static final int INTEGER = 3;
  private static final int CLASS = 7;
  private static final int METHOD_REF = 10;
  private static final int NAME_AND_TYPE = 12;

  /** An annotation, whose values are strings, booleans or enum constants. */
  record Mark(Class<? extends Annotation> type, Map<String, Object> values) {}

  private final Bytes constants = new Bytes();
  private int constantCount = 1;
  private final List<Bytes> fields = new ArrayList<>();
  private final Map<String, Class<?>> mentioned = new HashMap<>();

  /** Adds a field, with the annotations in its type. The type has no variables. */
  void addField(String name, AnnotatedType type, Mark mark) {
    List<Bytes> typeMarks = new ArrayList<>();
    String signature = signature(type, new byte[0], typeMarks);
    fields.add(
        new Bytes()
            .u2(PUBLIC, text(name), descriptor(DataType.of(type.getType()).rawClass()))
            .list(
                List.of(
                    attribute("Signature", new Bytes().u2(text(signature))),
                    annotations(List.of(mark)),
                    attribute("RuntimeVisibleTypeAnnotations", new Bytes().list(typeMarks)))));
  }

  /** Returns the class, in a loader of its own that sees just what it mentions. */
  Class<?> define(String name, List<Mark> marks) {
    int object = classNamed("java/lang/Object");
    Bytes body =
        new Bytes()
            .u2(PUBLIC_FINAL_CLASS, classNamed(name), object)
            .list(List.of())
            .list(fields)
            .list(List.of(constructor(object)))
            .list(List.of(annotations(marks)));
    byte[] file =
        new Bytes()
            .u2(0xCAFE, 0xBABE, 0, JAVA_17, constantCount)
            .add(constants)
            .add(body)
            .toByteArray();
    return new Loader(mentioned).define(name, file);
  }

  private String signature(AnnotatedType type, byte[] path, List<Bytes> marks) {
    if (type instanceof AnnotatedWildcardType wildcard) {
      return signature(wildcard.getAnnotatedUpperBounds()[0], path, marks);
    }
    for (var kept : List.of(Unsigned.class, Nullable.class)) {
      if (type.isAnnotationPresent(kept)) {
        Bytes place = new Bytes().u1(ON_FIELD, path.length / 2).add(path);
        marks.add(place.add(annotation(new Mark(kept, Map.of()))));
      }
    }
    if (type instanceof AnnotatedArrayType array) {
      byte[] inner = new Bytes().add(path).u1(INTO_ARRAY, 0).toByteArray();
      return "[" + signature(array.getAnnotatedGenericComponentType(), inner, marks);
    }
    String raw = mention(DataType.of(type.getType()).rawClass());
    if (!(type instanceof AnnotatedParameterizedType generic)) {
      return raw;
    }
    var arguments = new StringJoiner("", "<", ">;");
    int index = 0;
    for (AnnotatedType argument : generic.getAnnotatedActualTypeArguments()) {
      byte[] inner = new Bytes().add(path).u1(INTO_ARGUMENT, index++).toByteArray();
      arguments.add(signature(argument, inner, marks));
    }
    return raw.replace(";", arguments.toString());
  }

  private Bytes constructor(int superclass) {
    int nameAndType = constant(new Bytes().u1(NAME_AND_TYPE).u2(text("<init>"), text("()V")));
    int inherited = constant(new Bytes().u1(METHOD_REF).u2(superclass, nameAndType));
    // aload_0, invokespecial, return
    Bytes code = new Bytes().u1(0x2A, 0xB7).u2(inherited).u1(0xB1);
    Bytes withOneSlot = new Bytes().u2(1, 1).sized(code).list(List.of()).list(List.of());
    return new Bytes()
        .u2(PUBLIC, text("<init>"), text("()V"))
        .list(List.of(attribute("Code", withOneSlot)));
  }

  private Bytes annotations(List<Mark> marks) {
    return attribute(
        "RuntimeVisibleAnnotations",
        new Bytes().list(marks.stream().map(this::annotation).toList()));
  }

  private Bytes annotation(Mark mark) {
    List<Bytes> values = new ArrayList<>();
    mark.values()
        .forEach((name, value) -> values.add(new Bytes().u2(text(name)).add(value(value))));
    return new Bytes().u2(descriptor(mark.type())).list(values);
  }

  private Bytes value(Object value) {
    if (value instanceof Enum<?> choice) {
      return new Bytes().u1('e').u2(descriptor(choice.getDeclaringClass()), text(choice.name()));
    } else if (value instanceof Boolean truth) {
      return new Bytes().u1('Z').u2(constant(new Bytes().u1(INTEGER).u2(0, truth ? 1 : 0)));
    }
    return new Bytes().u1('s').u2(text((String) value));
  }

  private Bytes attribute(String name, Bytes content) {
    return new Bytes().u2(text(name)).sized(content);
  }

  private String mention(Class<?> type) {
    mentioned.put(type.getName(), type);
    return type.descriptorString();
  }

  private int descriptor(Class<?> type) {
    return text(mention(type));
  }

  private int classNamed(String name) {
    return constant(new Bytes().u1(CLASS).u2(text(name)));
  }

  private int text(String text) {
    Bytes entry = new Bytes().u1(UTF8);
    try {
      new DataOutputStream(entry).writeUTF(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return constant(entry);
  }

  private int constant(Bytes entry) {
    constants.add(entry);
    return constantCount++;
  }

  private static final class Bytes extends ByteArrayOutputStream {
    Bytes u1(int... values) {
      for (int value : values) {
        write(value);
      }
      return this;
    }

    Bytes u2(int... values) {
      for (int value : values) {
        u1(value >> 8, value);
      }
      return this;
    }

    Bytes add(byte[] more) {
      writeBytes(more);
      return this;
    }

    Bytes add(Bytes more) {
      return add(more.toByteArray());
    }

    Bytes sized(Bytes content) {
      return u2(content.size() >> 16, content.size()).add(content);
    }

    Bytes list(List<Bytes> items) {
      u2(items.size());
      items.forEach(this::add);
      return this;
    }
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, Class<?>> visible;

    Loader(Map<String, Class<?>> visible) {
      super(null);
      this.visible = Map.copyOf(visible);
    }

    Class<?> define(String name, byte[] file) {
      return defineClass(name, file, 0, file.length);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> type = visible.get(name);
      return type != null ? type : super.findClass(name);
    }
  }
}
