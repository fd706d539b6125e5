package dev.counterpart.benchmarks.model;

import com.alibaba.fastjson2.annotation.JSONType;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.counterpart.annotations.JsonDerivedType;
import java.util.List;

/** The polymorphic workload, declared to each contender in its own way. */
@JsonDerivedType(value = Figure.Circle.class, name = "circle")
@JsonDerivedType(value = Figure.Label.class, name = "label")
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Figure.Circle.class, name = "circle"),
  @JsonSubTypes.Type(value = Figure.Label.class, name = "label")
})
@JSONType(
    typeKey = "kind",
    seeAlso = {Figure.Circle.class, Figure.Label.class})
public abstract sealed class Figure implements Sample {
  public int x;
  public int y;

  /** A figure of numbers. */
  @JSONType(typeKey = "kind", typeName = "circle")
  public static final class Circle extends Figure {
    public double radius;

    @Override
    public List<Object> values() {
      return List.of(x, y, radius);
    }
  }

  /** A figure with text. */
  @JSONType(typeKey = "kind", typeName = "label")
  public static final class Label extends Figure {
    public String text;

    @Override
    public List<Object> values() {
      return List.of(x, y, text);
    }
  }
}
