package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertSameValue;
import static dev.counterpart.json.jackson.Databind.assertUnreadable;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static dev.counterpart.json.jackson.Databind.mapper;
import static dev.counterpart.json.jackson.Databind.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.counterpart.json.Serializer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NamesTest {
  static class Bean {
    private String url = "u";
    private int xAxis = 1;
    private boolean isOn = true;
    private transient int cached = 2;
    public transient int scratch;
    public int zed = 3;

    public String getURL() {
      return url;
    }

    public void setURL(String url) {
      this.url = url;
    }

    public int getXAxis() {
      return xAxis;
    }

    public void setXAxis(int xAxis) {
      this.xAxis = xAxis;
    }

    public boolean isOn() {
      return isOn;
    }

    public void setOn(boolean on) {
      isOn = on;
    }

    public int getCached() {
      return cached;
    }

    public String getHTMLTitle() {
      return "t";
    }
  }

  @Test
  void thePresetNamesBeansAsDatabindDoes() {
    assertRoundTrip(new Bean());
    assertReadsAlike("{'URL':'v','xAxis':5,'on':false,'scratch':9,'other':[{}]}", Bean.class);
  }

  @Test
  void thePresetReadsTheNamesThatDatabind2Gave() {
    Bean bean = read("{'url':'v','xaxis':5}", Bean.class);
    assertThat(bean.getURL()).isEqualTo("v");
    assertThat(bean.getXAxis()).isEqualTo(5);
  }

  interface Named {
    @JsonProperty("full_name")
    String getName();
  }

  static class Entity {
    @JsonProperty("_id")
    private long id;
  }

  static class Person extends Entity implements Named {
    private String name;
    private int age;
    @JsonProperty private String secret;

    @Override
    public String getName() {
      return name;
    }

    public int getAge() {
      return age;
    }

    @JsonSetter("years")
    private void setAge(int age) {
      this.age = age;
    }
  }

  @Test
  void aNameOnAnyPartOrSupertypeNamesTheMember() {
    Person person =
        assertReadsAlike("{'_id':7,'full_name':'Ann','years':30,'secret':'s'}", Person.class);
    assertRoundTrip(person);
    assertDotNetForm(person, "{'full_name':'Ann','years':30,'secret':'s','_id':7}");
  }

  record Order(@JsonProperty("order_id") @JsonAlias({"id", "no"}) int orderId, Duration lead) {
    @JsonProperty("twice")
    int doubled() {
      return orderId * 2;
    }
  }

  @Test
  void aComponentHasItsNameAndAliases() {
    var order = new Order(4, Duration.ofHours(1));
    assertRoundTrip(order);
    assertThat(assertReadsAlike("{'no':4,'lead':'PT1H'}", Order.class)).isEqualTo(order);
    assertDotNetForm(order, "{'order_id':4,'lead':'01:00:00','twice':8}");
    assertThat(Serializer.fromJson(json("{'id':4}"), Order.class).orderId()).isEqualTo(4);
  }

  static class Renaming {
    private int size;

    @JsonProperty("out")
    public int getSize() {
      return size;
    }

    @JsonProperty("in")
    public void setSize(int size) {
      this.size = size;
    }
  }

  @Test
  void aGetterAndASetterMayHaveDifferentNames() {
    Renaming value = assertReadsAlike("{'in':3}", Renaming.class);
    assertThat(assertWritesAlike(value, Renaming.class)).isEqualTo(json("{'out':3}"));
  }

  static class Converting {
    private long cents;
    public List<String> tags = List.of();
    private String note;
    private int code;

    @JsonProperty("price")
    String priceAsText() {
      return cents + "c";
    }

    @JsonProperty("price")
    void parsePrice(String text) {
      cents = Long.parseLong(text.replace("c", ""));
    }

    @JsonSetter("tags")
    void splitTags(String text) {
      tags = List.of(text.split(","));
    }

    @JsonProperty
    public Optional<String> getNote() {
      return Optional.ofNullable(note);
    }

    public int getCode() {
      return code;
    }

    public void setCode(int code) {
      this.code = code;
    }

    @JsonSetter
    public void setCode(String hex) {
      code = Integer.parseInt(hex, 16);
    }
  }

  @Test
  void eachDirectionMayHaveAnAccessorAndATypeOfItsOwn() {
    String document = "{'price':'5c','tags':'a,b','note':'n','code':'ff'}";
    Converting value = assertReadsAlike(document, Converting.class);
    assertWritesAlike(value, Converting.class);
    assertSameValue(Serializer.fromJson(json(document), Converting.class), value);
    assertThat(Serializer.toJson(value))
        .isEqualTo(json("{'tags':['a','b'],'note':'n','code':255,'price':'5c'}"));
  }

  static class Clash {
    @JsonProperty("a")
    public int first;

    @JsonProperty("a")
    public int second;
  }

  @Test
  void twoFieldsWithOneNameAreRefused() {
    assertRefused(Clash.class, "Clash.first and Clash.second are both named \"a\"");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty("key")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @interface Key {}

  record Keyed(@Key String id) {}

  @Test
  void aBundleCountsAsItsAnnotations() {
    assertRoundTrip(new Keyed("k"));
    assertDotNetForm(new Keyed("k"), "{'key':'k'}");
    assertDotNetForm(new Keyed(null), "{}");
  }

  @JsonPropertyOrder({"z", "renamed"})
  static class Listed {
    public int y;

    @JsonProperty("r")
    public int renamed;

    public int z;
    public int a;

    @JsonProperty(index = 0)
    public int q;
  }

  static class ListedChild extends Listed {
    public int b;
  }

  @JsonPropertyOrder(alphabetic = true)
  record Sorted(int z, int a) {}

  record Indexed(int z, int a, @JsonProperty(index = 0) int m) {
    public int getB() {
      return 1;
    }
  }

  @Test
  void propertiesAreOrderedAsDatabindOrdersThem() {
    assertRoundTrip(new Listed());
    assertRoundTrip(new ListedChild());
    assertRoundTrip(new Sorted(1, 2));
    assertRoundTrip(new Indexed(1, 2, 3));
  }

  @Test
  void byDefaultUnlistedPropertiesKeepDotNetsOrder() {
    assertDotNetForm(new ListedChild(), "{'z':0,'r':0,'q':0,'b':0,'y':0,'a':0}");
    assertDotNetForm(new Sorted(1, 2), "{'a':2,'z':1}");
  }

  record Demanding(@JsonProperty(required = true) String name) {}

  static class Wishing {
    @JsonProperty(required = true)
    public String name;
  }

  @Test
  void thePresetRequiresOnlyParametersAsDatabindDoes() {
    assertUnreadable("{}", Demanding.class, "required member \"name\"");
    var databind = mapper();
    assertThatThrownBy(() -> databind.readValue("{}", Demanding.class))
        .hasMessageContaining("required");
    assertReadsAlike("{}", Wishing.class);
    assertThatThrownBy(() -> Serializer.fromJson("{}", Wishing.class))
        .hasMessageContaining("required member");
  }
}
