package dev.counterpart.benchmarks.model;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The order workload as private fields. */
@DataContract
public final class OrderContract implements Sample {
  @DataMember private UUID id;
  @DataMember private Instant placed;
  @DataMember private String customer;
  @DataMember private BigDecimal total;
  @DataMember private int quantity;
  @DataMember private double weight;

  public OrderContract() {}

  public OrderContract(OrderRecord source) {
    id = source.id();
    placed = source.placed();
    customer = source.customer();
    total = source.total();
    quantity = source.quantity();
    weight = source.weight();
  }

  @Override
  public List<Object> values() {
    return List.of(id, placed, customer, total, quantity, weight);
  }
}
