package dev.counterpart.spring.application;

import dev.counterpart.annotations.JsonPolymorphic;

/** Nothing names its subtypes. BootJarTest packs this package as the application's own classes. */
@JsonPolymorphic
interface Shape {
  record Circle(int radius) implements Shape {}
}
