package dev.counterpart.benchmarks.model;

import java.util.List;

/** An object that is measured. */
public interface Sample {
  /** Returns all that it holds, to compare what the contenders read. */
  List<Object> values();
}
