package dev.counterpart.examples.samples.jsonnet;

import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.util.List;
import org.jspecify.annotations.Nullable;

@KnownType({Dog.class, Dog.Puppy.class})
@KnownType(method = "crates")
class Animal {
  public String name;

  static List<TypeToken<?>> crates() {
    return List.of(new TypeToken<Crate<List<@Nullable Integer>>>() {});
  }
}
