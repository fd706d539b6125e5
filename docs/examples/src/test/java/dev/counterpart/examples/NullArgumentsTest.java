package dev.counterpart.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NetDataContractSerializer;
import dev.counterpart.formatters.NrbfDocument;
import dev.counterpart.formatters.SoapFormatter;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.JsonStringEnumConverter;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlDictionary;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.XmlSerializerSettings;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Calls each public method of the entry points with null for one parameter at a time. */
class NullArgumentsTest {
  @RuntimeSerializable
  record Note(String text) {}

  @TempDir static Path folder;

  static Stream<Object> entryPoints() {
    var xml = new DataContractSerializer<>(Note.class);
    return Stream.of(
        Serializer.class,
        BinaryXml.class,
        Surrogate.class,
        TypeToken.class,
        NrbfDocument.class,
        JsonStringEnumConverter.class,
        new JsonSerializer<>(Note.class),
        new DataContractJsonSerializer<>(Note.class),
        xml,
        xml.binary(),
        xml.exportSchema(),
        new XmlSerializer<>(Note.class),
        new BinaryFormatter<>(Note.class),
        new SoapFormatter<>(Note.class),
        new NetDataContractSerializer<>(Note.class),
        JsonOptions.builder(),
        DataContractSettings.builder(),
        XmlSerializerSettings.builder(),
        XmlDictionary.WCF,
        new SerializationInfo());
  }

  @ParameterizedTest
  @MethodSource("entryPoints")
  void nullIsRefusedWithTheNameOfItsParameter(Object entryPoint) {
    Class<?> type = entryPoint instanceof Class<?> given ? given : entryPoint.getClass();
    List<Executable> callable = new ArrayList<>(List.of(type.getConstructors()));
    Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class)
        .filter(method -> entryPoint != type || Modifier.isStatic(method.getModifiers()))
        .forEach(callable::add);
    Map<String, Throwable> outcomes = new TreeMap<>();
    for (Executable call : callable) {
      for (int i = 0; i < call.getParameterCount(); i++) {
        if (!call.getParameterTypes()[i].isPrimitive()
            && !call.getAnnotatedParameterTypes()[i].isAnnotationPresent(Nullable.class)) {
          outcomes.put("parameter " + i + " of " + call, callWithNull(call, entryPoint, i));
        }
      }
    }
    assertThat(outcomes).isNotEmpty();
    outcomes
        .values()
        .removeIf(
            thrown ->
                thrown instanceof NullPointerException
                    && String.valueOf(thrown.getMessage()).matches("(?!null$)[a-z]\\w*"));
    assertThat(outcomes).isEmpty();
  }

  private static Throwable callWithNull(Executable call, Object target, int index) {
    Object[] arguments =
        Stream.of(call.getParameterTypes()).map(NullArgumentsTest::sample).toArray();
    arguments[index] = null;
    call.setAccessible(true);
    Throwable thrown =
        catchThrowable(
            () -> {
              if (call instanceof Method method) {
                method.invoke(target, arguments);
              } else {
                ((Constructor<?>) call).newInstance(arguments);
              }
            });
    return thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
  }

  /** Returns a valid argument of a type. */
  private static Object sample(Class<?> type) {
    List<Object> samples =
        List.of(
            new Note("a"),
            "a",
            new byte[0],
            Note.class,
            TypeToken.of(Note.class),
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            Reader.nullReader(),
            folder.resolve("note"),
            JsonOptions.WEB,
            DataContractSettings.DEFAULT,
            XmlSerializerSettings.DEFAULT,
            Limits.DEFAULT,
            XmlDictionary.WCF);
    for (Object sample : samples) {
      if (type.isInstance(sample)) {
        return sample;
      }
    }
    if (type.isInterface()) {
      return Proxy.newProxyInstance(
          NullArgumentsTest.class.getClassLoader(),
          new Class<?>[] {type},
          (proxy, method, arguments) -> null);
    }
    return Array.get(Array.newInstance(type, 1), 0);
  }
}
