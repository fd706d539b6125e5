package dev.counterpart.examples.samples.jsonnet;

class Crate<T> extends Animal {
  public T content;
}
