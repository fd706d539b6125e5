package dev.counterpart.examples.samples.collections;

import java.util.ArrayList;
import java.util.List;

class GetOnly {
  private final List<Integer> items = new ArrayList<>(List.of(1));

  public List<Integer> getItems() {
    return items;
  }

  public int getSkipped() {
    return 2;
  }
}
