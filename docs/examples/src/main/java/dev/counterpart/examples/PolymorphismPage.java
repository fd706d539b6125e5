package dev.counterpart.examples;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.json.Serializer;
import java.util.List;
import java.util.Map;

/** The snippets of polymorphism.md. */
public final class PolymorphismPage {
  @JsonPolymorphic
  @AllowOutOfOrderMetadataProperties
  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  @JsonPolymorphic(typeDiscriminatorPropertyName = "kind", fallbackType = Unknown.class)
  @JsonDerivedType(value = Click.class, name = "click")
  interface Event {}

  record Click(int x) implements Event {}

  record Unknown(@JsonExtensionData Map<String, Object> rest) implements Event {}

  private PolymorphismPage() {}

  public static void main(String[] args) {
    System.out.println(Serializer.toJson(List.of(new Circle(1), new Square(2))));
    System.out.println(Serializer.fromJson("{\"side\":3,\"$type\":\"Square\"}", Shape.class));

    System.out.println(Serializer.fromJson("{\"kind\":\"scroll\",\"by\":3}", Event.class));
  }
}
