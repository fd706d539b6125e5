package dev.counterpart.generator.internal.metadata;

/** A row of a table. Rows count from 1, and 0 stands for none. */
public record Row(Table table, int number) {
  public boolean isNone() {
    return number == 0;
  }
}
