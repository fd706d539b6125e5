package dev.counterpart.benchmarks.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The order workload as a record. */
public record OrderRecord(
    UUID id, Instant placed, String customer, BigDecimal total, int quantity, double weight)
    implements Sample {
  @Override
  public List<Object> values() {
    return List.of(id, placed, customer, total, quantity, weight);
  }
}
