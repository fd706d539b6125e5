package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertAlike;
import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertSameValue;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static dev.counterpart.json.jackson.Databind.mapper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoringTest {
  @Test
  void eachPlacementOfJsonIgnoreActsAsInDatabind(@TempDir Path folder) throws Exception {
    List<String> marks = List.of("", "@JsonIgnore", "@JsonProperty");
    List<String> bodies = new ArrayList<>();
    for (String field : marks) {
      for (String getter : marks) {
        for (String setter : marks) {
          bodies.add(
              field
                  + " private int a = 1; "
                  + getter
                  + " public int getA() { return a; } "
                  + setter
                  + " public void setA(int a) { this.a = a; }");
        }
      }
    }
    var source = new StringBuilder();
    for (int i = 0; i < bodies.size(); i++) {
      source.append("class M").append(i).append(" { ").append(bodies.get(i));
      source.append(" public String toString() { return \"\" + a; } }\n");
    }
    var softly = new SoftAssertions();
    try (URLClassLoader loader = Sources.compile(folder, source.toString())) {
      for (int i = 0; i < bodies.size(); i++) {
        Object theirs = mapper().readValue(json("{'a':2}"), loader.loadClass("M" + i));
        for (JsonOptions options : List.of(JsonOptions.WEB, JsonOptions.JACKSON)) {
          Object ours = Serializer.fromJson(json("{'a':2}"), theirs.getClass(), options);
          softly
              .assertThat(ours + " " + Serializer.toJson(ours, options))
              .as(bodies.get(i))
              .isEqualTo(theirs + " " + mapper().writeValueAsString(theirs));
        }
      }
    }
    softly.assertAll();
  }

  interface Audited {
    @JsonIgnore
    String getAuditor();
  }

  @JsonIgnoreType
  interface Service {}

  static class Mailer implements Service {}

  static class Account implements Audited {
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public int id = 1;

    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
    public String password = "p";

    public Mailer mailer;

    @Override
    public String getAuditor() {
      return "a";
    }
  }

  @Test
  void accessInterfacesAndIgnoredTypesLeaveMembersOut() {
    String document = "{'id':2,'password':'q','auditor':'b','mailer':{}}";
    Account account = assertReadsAlike(document, Account.class);
    assertSameValue(Serializer.fromJson(json(document), Account.class), account);
    assertThat(Serializer.toJson(account))
        .isEqualTo(assertWritesAlike(account, Account.class))
        .isEqualTo(json("{'id':1}"));
  }

  record Login(
      String user,
      @JsonIgnore String token,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String pin) {}

  static final class Credentials {
    private final String password;
    private final String pin;

    @JsonCreator
    Credentials(
        @JsonProperty("password") String password,
        @JsonProperty(value = "pin", access = JsonProperty.Access.WRITE_ONLY) String pin) {
      this.password = password;
      this.pin = pin;
    }

    @JsonIgnore
    public String getPassword() {
      return password;
    }

    public String getPin() {
      return pin;
    }
  }

  @Test
  void componentsAndParametersAreIgnoredInEachDirection() {
    assertAlike(assertReadsAlike("{'user':'u','token':'t','pin':'1'}", Login.class));
    assertAlike(assertReadsAlike("{'password':'p','pin':'1'}", Credentials.class));
  }

  @JsonIgnoreProperties(
      value = {"b", "gone"},
      ignoreUnknown = true)
  static class Base {
    public int a = 1;
    public int b = 2;
  }

  static class Derived extends Base {
    public int c = 3;
  }

  @JsonIgnoreProperties(value = "a", allowGetters = true)
  static class Shown {
    public int a = 1;
  }

  @JsonIgnoreProperties(value = "a", allowSetters = true)
  static class Taken {
    public int a = 1;
  }

  static class Holder {
    @JsonIgnoreProperties("c")
    public List<Derived> some = new ArrayList<>(List.of(new Derived()));

    public Derived whole = new Derived();
  }

  @Test
  void ignoredPropertiesComeFromTheTypeItsBaseOrItsHolder() {
    for (Class<?> type : List.of(Derived.class, Shown.class, Taken.class)) {
      assertAlike(assertReadsAlike("{'a':7,'b':8,'c':9,'gone':0}", type));
    }
    assertAlike(assertReadsAlike("{'some':[{'a':7,'c':9}],'whole':{'c':9}}", Holder.class));
    assertDotNetForm(new Holder(), "{'some':[{'a':1}],'whole':{'c':3,'a':1}}");
  }

  @Test
  void ignoreUnknownOverridesTheOptionThatRefusesUnknownMembers() {
    JsonOptions strict =
        JsonOptions.JACKSON.toBuilder()
            .unmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW)
            .build();
    assertThat(Serializer.fromJson(json("{'x':1,'a':5}"), Derived.class, strict).a).isEqualTo(5);
    assertThatThrownBy(() -> Serializer.fromJson(json("{'x':1}"), Shown.class, strict))
        .hasMessageContaining("no member \"x\"");
  }

  @JsonIgnoreProperties("dropped")
  static class Open {
    public int z;
    @JsonIgnore private final Map<String, Object> extras = new LinkedHashMap<>();

    @JsonAnyGetter
    @JsonInclude(content = JsonInclude.Include.NON_NULL)
    public Map<String, Object> getExtras() {
      return extras;
    }

    @JsonAnySetter
    public void setExtra(String name, Object value) {
      extras.put(name, value);
    }
  }

  static class OpenField {
    @JsonAnyGetter @JsonAnySetter Map<String, Duration> rest = new LinkedHashMap<>();
  }

  record OpenRecord(int z, @JsonAnyGetter @JsonAnySetter Map<String, String> rest) {}

  @Test
  void anyGettersAndSettersHoldWhatNoMemberDoes() {
    assertAlike(
        assertReadsAlike(
            "{'b':[1,'x',2.5],'z':1,'a':{'k':true},'n':null,'dropped':1}", Open.class));
    OpenField field = assertReadsAlike("{'t':'PT1S'}", OpenField.class);
    assertRoundTrip(field);
    assertDotNetForm(field, "{'t':'00:00:01'}");
    assertRoundTrip(new OpenRecord(1, Map.of("a", "b")));
    assertDotNetForm(new OpenRecord(1, Map.of("a", "b")), "{'z':1,'a':'b'}");
  }

  static class Collecting {
    @JsonAnySetter private Map<String, Object> rest = new LinkedHashMap<>();

    public Map<String, Object> getRest() {
      return rest;
    }
  }

  @Test
  void anAnySettersMapWithAPlainGetterIsAProperty() {
    Collecting value = assertReadsAlike("{'k':1}", Collecting.class);
    assertThat(assertWritesAlike(value, Collecting.class)).isEqualTo(json("{'rest':{'k':1}}"));
  }
}
