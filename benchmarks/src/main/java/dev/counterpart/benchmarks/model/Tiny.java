package dev.counterpart.benchmarks.model;

import java.util.List;

/** One small object, where the cost of a call is all. */
public final class Tiny implements Sample {
  public int id;
  public String name;

  @Override
  public List<Object> values() {
    return List.of(id, name);
  }
}
