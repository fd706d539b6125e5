package dev.counterpart.examples.samples.jsonnet;

class Dog extends Animal {
  public boolean barks;

  static class Puppy extends Dog {}
}
