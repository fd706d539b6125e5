package twins.inherited_fields_name_their_class;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;

@RuntimeSerializable
class Account {
  private int secret = 1;
  protected int shared = 2;
  public int open = 3;

  @RuntimeSerializable
  static class Entry {
    public int amount = 6;
  }
}

@RuntimeSerializable
class Savings extends Account {
  private int secret = 4;
}

@RuntimeSerializable
class Pension extends Savings {
  private int secret = 5;
  public Entry last = new Entry();
}

public class Twin {
  public static final TypeToken<Pension> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Pension();
  }
}
