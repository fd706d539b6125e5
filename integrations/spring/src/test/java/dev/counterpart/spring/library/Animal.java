package dev.counterpart.spring.library;

import dev.counterpart.annotations.JsonPolymorphic;

/** Nothing names its subtypes. BootJarTest packs this package as a library of the application. */
@JsonPolymorphic
public interface Animal {
  record Dog(String name) implements Animal {}
}
