package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.DataContractResolver;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.KnownTypeProvider;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KnownTypesTest {
  interface Part {}

  @DataContract(name = "Bolt", namespace = "urn:k")
  record Bolt(int size) implements Part {}

  record Crate(Part part) {}

  @KnownType(Bolt.class)
  record Annotated(Crate crate) {}

  @KnownType(method = "known")
  record ByMethod(Object value) {
    static List<TypeToken<?>> known() {
      return List.of(
          TypeToken.of(Bolt.class),
          new TypeToken<List<Integer>>() {},
          new TypeToken<List<String>>() {},
          new TypeToken<Map.Entry<String, Integer>>() {},
          new TypeToken<Map.Entry<String, String>>() {});
    }
  }

  private static final Crate CRATE = new Crate(new Bolt(3));

  @ParameterizedTest
  @EnumSource
  void annotationReachesEverythingInside(XmlForm form) {
    assertThat(form.copy(Annotated.class, new Annotated(CRATE))).isEqualTo(new Annotated(CRATE));
  }

  record Siblings(Annotated first, Crate second) {}

  @Test
  void annotationDoesNotReachASibling() {
    assertThatThrownBy(
            () -> XmlForm.write(Siblings.class, new Siblings(new Annotated(CRATE), CRATE)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Second.Part", "@KnownType(Bolt.class)", "knownTypes");
    String xml =
        new DataContractSerializer<>(
                Siblings.class, DataContractSettings.builder().knownTypes(Bolt.class).build())
            .toXml(new Siblings(new Annotated(CRATE), CRATE));
    assertThatThrownBy(() -> XmlForm.read(Siblings.class, xml))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Second.Part", "Bolt", "not a known type");
  }

  @ParameterizedTest
  @EnumSource
  void methodDeclaresGenericTypesWhichTheirContentTellsApart(XmlForm form) {
    for (Object value :
        List.of(new Bolt(1), List.of(1), List.of("a"), Map.entry("k", 1), Map.entry("k", "v"))) {
      assertThat(form.copy(ByMethod.class, new ByMethod(value))).isEqualTo(new ByMethod(value));
    }
    assertThat(XmlForm.write(ByMethod.class, new ByMethod(List.of("a"))))
        .contains("i:type=\"a:ArrayOfstring\"");
  }

  @Test
  void settingsReachEverywhere() {
    var settings = DataContractSettings.builder().knownTypes(Bolt.class).build();
    assertThat(XmlForm.TEXT.copy(Crate.class, CRATE, settings)).isEqualTo(CRATE);
    assertThat(XmlForm.TEXT.copy(Object.class, new Bolt(1), settings)).isEqualTo(new Bolt(1));
  }

  sealed interface Figure {}

  sealed interface Round extends Figure {}

  record Circle(int radius) implements Round {}

  enum Dot implements Figure {
    ONLY
  }

  @ParameterizedTest
  @EnumSource
  void permittedSubtypesAreKnownAtAnyDepth(XmlForm form) {
    assertThat(form.copy(Figure[].class, new Figure[] {new Circle(2), Dot.ONLY}))
        .containsExactly(new Circle(2), Dot.ONLY);
  }

  public static final class PartsProvider implements KnownTypeProvider {
    @Override
    public List<TypeToken<?>> knownTypes(Class<?> declaredType) {
      return declaredType == Part.class ? List.of(TypeToken.of(Bolt.class)) : List.of();
    }
  }

  @Test
  void serviceProviderDeclaresTypesForAnother(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(KnownTypeProvider.class.getName()), PartsProvider.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      assertThat(XmlForm.TEXT.copy(Crate.class, CRATE)).isEqualTo(CRATE);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static DataContractSettings resolving(Class<?> answer) {
    var screw = new QName("urn:old", "Screw");
    return DataContractSettings.builder()
        .resolver(
            new DataContractResolver() {
              @Override
              public QName nameOf(Class<?> type, Class<?> declaredType) {
                return type == Bolt.class ? screw : null;
              }

              @Override
              public TypeToken<?> typeOf(QName name, Class<?> declaredType) {
                return name.equals(screw) ? TypeToken.of(answer) : null;
              }
            })
        .build();
  }

  @Test
  void resolverNamesTheRest() {
    var serializer = new DataContractSerializer<>(Crate.class, resolving(Bolt.class));
    assertThat(serializer.toXml(CRATE))
        .contains("<Part i:type=\"a:Screw\" xmlns:a=\"urn:old\"><Size xmlns=\"urn:k\">3</Size>");
    assertThat(serializer.fromXml(serializer.toXml(CRATE))).isEqualTo(CRATE);
  }

  @Test
  void resolverCannotPutInATypeThatDoesNotFit() {
    assertThatThrownBy(() -> XmlForm.TEXT.copy(Crate.class, CRATE, resolving(Circle.class)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("a subtype of Part", "Circle");
  }

  @DataContract(name = "Animal", namespace = "urn:k")
  @KnownType(Stray.class)
  static class Animal {
    @DataMember String name = "n";
  }

  @DataContract(name = "Stray", namespace = "")
  static class Stray extends Animal {
    @DataMember int fleas = 2;
  }

  @DataContract(name = "Pound", namespace = "urn:k")
  record Pound(Animal first, List<Animal> rest) {}

  @ParameterizedTest
  @EnumSource
  void typeInNoNamespaceRoundTripsInsideAnElementThatHasOne(XmlForm form) {
    var pound = new Pound(new Stray(), List.of(new Stray(), new Animal()));
    Pound copy = form.copy(Pound.class, pound);
    assertThat(copy).usingRecursiveComparison().isEqualTo(pound);
    assertThat(List.of(copy.first(), copy.rest().get(0), form.copy(Animal.class, new Stray())))
        .hasOnlyElementsOfType(Stray.class);
  }

  @Test
  void typesAreMatchedByLocalNameInADocumentWithNoNamespaces() {
    String xml =
        "<KnownTypesTest.ByMethod "
            + XmlForm.XSI
            + "><Value i:type='%s'>%s</Value></KnownTypesTest.ByMethod>";
    assertThat(XmlForm.read(ByMethod.class, xml.formatted("Bolt", "<Size>4</Size>")).value())
        .isEqualTo(new Bolt(4));
    assertThat(XmlForm.read(ByMethod.class, xml.formatted("long", "4")).value()).isEqualTo(4L);
  }

  @ParameterizedTest
  @EnumSource
  void primitivesAreAlwaysKnown(XmlForm form) {
    Object[] values = {
      true,
      'c',
      (byte) 1,
      (short) 2,
      3,
      4L,
      5f,
      6d,
      new BigDecimal("7.0"),
      "s",
      new byte[] {8},
      new UUID(1, 2),
      URI.create("urn:a"),
      new QName("urn:q", "n"),
      new QName("bare"),
      Instant.EPOCH,
      LocalDateTime.of(2024, 2, 29, 1, 2),
      LocalDate.of(2024, 2, 29),
      LocalTime.NOON,
      Duration.ofSeconds(9),
      null
    };
    assertThat(form.copy(Object[].class, values)).containsExactly(values);
    assertThat(form.copy(Object[].class, values, XmlForm.REFERENCES)).containsExactly(values);
  }
}
