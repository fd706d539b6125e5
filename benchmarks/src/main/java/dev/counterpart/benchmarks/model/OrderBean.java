package dev.counterpart.benchmarks.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The order workload as a bean. */
public final class OrderBean implements Sample {
  private UUID id;
  private Instant placed;
  private String customer;
  private BigDecimal total;
  private int quantity;
  private double weight;

  public OrderBean() {}

  public OrderBean(OrderRecord source) {
    id = source.id();
    placed = source.placed();
    customer = source.customer();
    total = source.total();
    quantity = source.quantity();
    weight = source.weight();
  }

  public UUID getId() {
    return id;
  }

  public void setId(UUID id) {
    this.id = id;
  }

  public Instant getPlaced() {
    return placed;
  }

  public void setPlaced(Instant placed) {
    this.placed = placed;
  }

  public String getCustomer() {
    return customer;
  }

  public void setCustomer(String customer) {
    this.customer = customer;
  }

  public BigDecimal getTotal() {
    return total;
  }

  public void setTotal(BigDecimal total) {
    this.total = total;
  }

  public int getQuantity() {
    return quantity;
  }

  public void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  public double getWeight() {
    return weight;
  }

  public void setWeight(double weight) {
    this.weight = weight;
  }

  @Override
  public List<Object> values() {
    return List.of(id, placed, customer, total, quantity, weight);
  }
}
