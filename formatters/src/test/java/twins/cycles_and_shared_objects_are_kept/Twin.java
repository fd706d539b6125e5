package twins.cycles_and_shared_objects_are_kept;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;

@RuntimeSerializable
class Person {
  String name;
  Person partner;
  Person[] household;
}

public class Twin {
  public static final TypeToken<Person[]> ROOT = new TypeToken<>() {};

  public static Object value() {
    var ann = new Person();
    var bob = new Person();
    ann.name = "Ann";
    bob.name = "Bob";
    ann.partner = bob;
    bob.partner = ann;
    ann.household = new Person[] {ann, bob};
    bob.household = ann.household;
    return ann.household;
  }
}
