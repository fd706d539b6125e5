package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonRequired;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The twins of the types in TextJson.cs. */
final class TextJsonSampleTypes {
  private TextJsonSampleTypes() {}

  record Point(int x, int y) {
    @Override
    public String toString() {
      return "Point { X = " + x + ", Y = " + y + " }";
    }
  }

  static class Order {
    public int orderID = 7;
    public String note;
    public int zero;
    public List<Integer> empty = List.of();
    public Map<String, Point> byName = Map.of("FirstKey", new Point(1, 2));

    public double getTotal() {
      return 2.5;
    }
  }

  @JsonPropertyOrder({"b", "a", "d", "c"})
  record Ordered(int a, int b, int c, int d) {}

  static class Open {
    public int id;
    @JsonExtensionData public Map<String, Object> rest;
  }

  static class Needy {
    @JsonRequired public String name;
  }

  static class Built {
    public final String name;
    public final int count;
    public int later;

    @JsonConstructor
    Built(@JsonPropertyName("name") String name, @JsonPropertyName("count") int count) {
      this.name = name;
      this.count = count;
    }
  }

  static class Filled {
    public final List<Integer> items = new ArrayList<>(List.of(1));
    public List<Integer> replaced = new ArrayList<>(List.of(1));
    public int kept = 5;
  }

  @JsonNumberHandling({
    JsonNumberHandling.Mode.WRITE_AS_STRING,
    JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING
  })
  record Quoted(long id, List<Double> values) {}

  enum Stage {
    NOT_STARTED,
    IN_PROGRESS
  }

  @Flags
  enum Access {
    @EnumValue(0)
    NONE,
    @EnumValue(1)
    READ,
    @EnumValue(2)
    WRITE,
    @EnumValue(3)
    READ_WRITE,
    @EnumValue(8)
    ADMIN
  }

  @JsonDerivedType(value = Shape.class, name = "shape")
  @JsonDerivedType(value = Circle.class, name = "circle")
  @JsonDerivedType(Square.class)
  static class Shape {
    public int id;
  }

  static class Circle extends Shape {
    public int radius;
  }

  static class Ring extends Circle {
    public int hole;
  }

  static class Square extends Shape {
    public int side;
  }

  @JsonPolymorphic(
      unknownDerivedTypeHandling =
          JsonPolymorphic.UnknownDerivedTypeHandling.FALL_BACK_TO_NEAREST_ANCESTOR,
      ignoreUnrecognizedTypeDiscriminators = true)
  @JsonDerivedType(value = Dog.class, name = "dog")
  static class Pet {
    public int age;
  }

  static class Dog extends Pet {
    public int tricks;
  }

  static class Puppy extends Dog {
    public int weeks;
  }

  static class Plain {
    public int a;
  }

  static class Richer extends Plain {
    public int b;
  }

  static class Node {
    public String name;
    public Node next;
    public List<Node> children;
  }
}
