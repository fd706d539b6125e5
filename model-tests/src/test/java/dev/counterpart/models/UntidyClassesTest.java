package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.formatters.NetDataContractSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

class UntidyClassesTest {
  public static class Card {
    private int pin = 1234;

    public String getPin() {
      return "****";
    }

    public void setPin(int pin) {
      this.pin = pin;
    }
  }

  /** Its set comes before the name that it is hashed by, in every format's order. */
  public static class Ally {
    public Set<Ally> allies = new HashSet<>();
    public String name;

    @Override
    public boolean equals(Object other) {
      return other instanceof Ally member && Objects.equals(name, member.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }
  }

  @JsonPolymorphic
  @JsonDerivedType(value = Dog.class, name = "dog")
  @KnownType(Dog.class)
  @XmlInclude(Dog.class)
  public static class Animal {
    public String name;
  }

  public static class Dog extends Animal {}

  public static class Values {
    public java.sql.Date day;
    public Time time;
    public Timestamp stamp;
    public XMLGregorianCalendar calendar;
    public InetAddress address;
  }

  @ParameterizedTest
  @EnumSource(names = ".*_FORMATTER", mode = EnumSource.Mode.MATCH_NONE)
  void theFieldBehindAMaskingGetterIsNeverWritten(Format format) {
    var out = new ByteArrayOutputStream();
    Throwable refusal = catchThrowable(() -> format.of(Card.class).writeObject(out, new Card()));
    if (refusal == null) {
      assertThat(out.toString(StandardCharsets.UTF_8)).contains("****").doesNotContain("1234");
    } else {
      assertThat(refusal)
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("cannot take back");
    }
  }

  @Test
  void aSetInACycleKeepsItemsThatWereUnfinishedWhenTheyWereAdded() {
    List<Ally> all = List.of(new Ally(), new Ally(), new Ally());
    for (int i = 0; i < all.size(); i++) {
      all.get(i).name = "m" + i;
    }
    all.forEach(member -> member.allies.addAll(all));
    var settings = DataContractSettings.builder().preserveObjectReferences(true).build();
    for (ObjectSerializer<Ally> format :
        List.of(
            new JsonSerializer<>(
                Ally.class, JsonOptions.builder().preserveReferences(true).build()),
            new JsonSerializer<>(
                Ally.class, JsonOptions.NEWTONSOFT.toBuilder().preserveReferences(true).build()),
            new DataContractSerializer<>(Ally.class, settings),
            Format.BINARY_FORMATTER.of(Ally.class),
            Format.SOAP_FORMATTER.of(Ally.class),
            new NetDataContractSerializer<>(Ally.class))) {
      for (Ally read : format.fromBytes(format.toBytes(all.get(0))).allies) {
        assertThat(read.allies.size() == all.size() && read.allies.containsAll(all))
            .as("the allies of %s in %s", read.name, format)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = "JSON_NET", mode = EnumSource.Mode.EXCLUDE)
  void anAnonymousSubclassIsReadAsItsSuperclass(Format format) {
    Dog anonymous = new Dog() {};
    anonymous.name = "Rex";
    assertThat(format.roundTrip(Animal.class, anonymous))
        .isExactlyInstanceOf(Dog.class)
        .extracting(dog -> dog.name)
        .isEqualTo("Rex");
  }

  @ParameterizedTest
  @EnumSource
  void jdbcTimesXmlCalendarsAndAddressesRoundTrip(Format format) {
    var written = new Values();
    written.day = java.sql.Date.valueOf("1999-12-31");
    written.time = Time.valueOf("23:59:58");
    written.stamp = Timestamp.from(Instant.parse("1999-12-31T23:59:58.007Z"));
    written.calendar =
        DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar("1999-12-31T23:59:58.5-05:00");
    written.address = Serializer.fromJson("\"2001:db8::1\"", InetAddress.class);
    Values read = format.roundTrip(Values.class, written);
    assertThat(List.of(read.day, read.time, read.stamp, read.calendar, read.address))
        .isEqualTo(
            List.of(written.day, written.time, written.stamp, written.calendar, written.address));
  }

  @Test
  void aHostNameIsNeverLookedUp() {
    assertThatThrownBy(() -> Serializer.fromJson("\"localhost\"", InetAddress.class))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("192.0.2.1");
  }

  public static class Base {
    private String name;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  @DataContract(name = "Derived", namespace = "")
  public static class Derived extends Base {
    private String name;

    @Override
    public String getName() {
      return name;
    }

    @Override
    public void setName(String name) {
      this.name = name;
    }
  }

  public static class Page implements Iterable<String> {
    private List<String> items = new ArrayList<>();
    private int total;

    public List<String> getItems() {
      return items;
    }

    public void setItems(List<String> items) {
      this.items = items;
    }

    public int getTotal() {
      return total;
    }

    public void setTotal(int total) {
      this.total = total;
    }

    public void add(String item) {
      items.add(item);
    }

    @Override
    public Iterator<String> iterator() {
      return items.iterator();
    }
  }

  @Test
  void documentsOfTheFirstFormatVersionAreStillRead() {
    assertThat(
            new DataContractSerializer<>(Derived.class)
                .fromXml(
                    "<Derived xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"><Name xmlns=\"http://schemas.datacontract.org/2004/07/dev.counterpart.models\">a</Name><Name>a</Name></Derived>")
                .getName())
        .isEqualTo("a");
    assertThat(Serializer.fromJson("[\"a\"]", Page.class, JsonOptions.JACKSON).getItems())
        .containsExactly("a");
  }

  @Test
  void aBeanThatIsAlsoIterableStaysABeanInTheJacksonPreset() {
    var page = new Page();
    page.add("a");
    page.setTotal(9);
    assertThat(Serializer.toJson(page, JsonOptions.JACKSON))
        .isEqualTo(JsonMapper.builder().build().writeValueAsString(page));
    assertThat(Format.JACKSON.roundTrip(Page.class, page).getTotal()).isEqualTo(9);
    assertThatThrownBy(Format.WEB.of(Page.class).memberReport()::requireComplete)
        .hasMessageContaining("Page.total is in a collection");
  }
}
