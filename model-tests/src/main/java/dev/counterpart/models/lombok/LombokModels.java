package dev.counterpart.models.lombok;

import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

/** Classes as Lombok's users write them. */
public final class LombokModels {
  private LombokModels() {}

  @Data
  public static class Bean {
    private String name;
    private boolean active;
    private List<String> tags;
  }

  @Value
  @Builder
  @Jacksonized
  public static class Order {
    int id;
    @Builder.Default String customer = "guest";
    @Singular List<String> lines;
  }

  @Value
  @Builder
  public static class Plain {
    int id;
    String name;
  }

  @Getter
  @EqualsAndHashCode
  @SuperBuilder
  @Jacksonized
  public static class Vehicle {
    private final int wheels;
  }

  @Getter
  @EqualsAndHashCode(callSuper = true)
  @SuperBuilder
  @Jacksonized
  public static class Truck extends Vehicle {
    private final double load;
  }
}
