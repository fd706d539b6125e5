package twins.enums_have_any_underlying_type;

import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.util.EnumSet;

enum Size {
  SMALL,
  @EnumValue(200)
  EXTRA_LARGE
}

enum Distance {
  NEAR,
  @EnumValue(5_000_000_000L)
  FAR
}

@Flags
enum Access {
  READ,
  WRITE,
  RUN
}

@RuntimeSerializable
class Parcel {
  Size size = Size.EXTRA_LARGE;
  Size[] sizes = {Size.SMALL, Size.EXTRA_LARGE};
  Distance distance = Distance.FAR;
  EnumSet<Access> some = EnumSet.of(Access.READ, Access.RUN);
  EnumSet<Access> none = EnumSet.noneOf(Access.class);
}

public class Twin {
  public static final TypeToken<Parcel> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Parcel();
  }
}
