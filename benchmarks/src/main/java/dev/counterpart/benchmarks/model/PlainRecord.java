package dev.counterpart.benchmarks.model;

import java.util.List;

/** The plain workload as a record. */
public record PlainRecord(
    long id,
    String name,
    String email,
    String city,
    int age,
    int score,
    boolean active,
    List<String> tags)
    implements Sample {
  @Override
  public List<Object> values() {
    return List.of(id, name, email, city, age, score, active, tags);
  }
}
