package dev.counterpart.examples.samples.jsonnet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.json.JsonStringEnumConverter;
import java.beans.ConstructorProperties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The Java halves of the classes in JsonNet.cs whose names no document has. */
final class Models {
  private Models() {}

  enum Stage {
    NOT_STARTED,
    @EnumMember("in-progress")
    IN_PROGRESS
  }

  @Flags
  enum Access {
    @EnumValue(0)
    NONE,
    @EnumValue(1)
    READ,
    @EnumValue(3)
    READ_WRITE,
    @EnumValue(4)
    ADMIN
  }

  static class Mixed {
    public int field;
    public int property;
    private final int getterOnly = 3;
    private int privateSetter;

    @JsonPropertyName("Hidden")
    private int hidden;

    public transient int skipped;
    @IgnoreDataMember public int ignored;
    public int conditional;

    public int getGetterOnly() {
      return getterOnly;
    }

    public int getPrivateSetter() {
      return privateSetter;
    }

    public boolean shouldSerializeConditional() {
      return false;
    }
  }

  @JsonPropertyOrder({"FIRST_one", "middle", "pet", "stage", "last"})
  static class Marked {
    public int last;
    public int middle;

    @JsonPropertyName("FIRST_one")
    public int first;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public String note;

    @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = Five.class)
    public int size = 5;

    public Animal pet = new Dog();

    @JsonConverter(JsonStringEnumConverter.class)
    public Stage stage = Stage.NOT_STARTED;
  }

  static final class Five {
    @Override
    public boolean equals(Object other) {
      return other instanceof Integer number && number == 5;
    }

    @Override
    public int hashCode() {
      return 5;
    }
  }

  record Needed(@JsonRequired String id, @JsonProperty(required = true) String note) {}

  @DataContract
  static class OptIn {
    @DataMember public int inUse;
    public int leftOut;
  }

  static class Built {
    private final String name;
    private final int age;
    public String town;

    @ConstructorProperties({"name", "age"})
    Built(String name, int age) {
      this.name = name;
      this.age = age;
    }

    public String getName() {
      return name;
    }

    public int getAge() {
      return age;
    }
  }

  static class Chosen {
    private final int size;

    Chosen() {
      size = 0;
    }

    @JsonConstructor
    Chosen(@JsonPropertyName("Size") int size) {
      this.size = size * 2;
    }

    public int getSize() {
      return size;
    }
  }

  static class Filled {
    public List<Integer> preset = new ArrayList<>(List.of(1));
    public final List<Integer> getterOnly = new ArrayList<>();
  }

  record Open(int id, @JsonExtensionData Map<String, Object> rest) {}

  @VerbatimNames
  static class Spelt {
    public int URLValue;
    public int HTML5Body;
    public int ID;
    public int IsX;
    public int Snake_Case;

    @JsonPropertyName("Explicit")
    public int Named;

    public SortedMap<String, Integer> Map = new TreeMap<>(Collections.singletonMap("KeyOne", 1));
  }

  static class Node {
    public Node next;
    public List<Node> children;
  }

  static class Blank {
    public String text;
    public int zero;
    public Integer absent;
    public Integer present = 0;
    public boolean no;
    public List<Integer> empty = List.of();
    public Map<String, String> map = Collections.singletonMap("a", null);
  }
}
