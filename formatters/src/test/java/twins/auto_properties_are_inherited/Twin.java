package twins.auto_properties_are_inherited;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.util.EnumSet;

@Flags
enum ParcelKind {
  GREEN,
  READ,
  WRITE,
  RED,
  DEEP_BLUE
}

@Flags
enum WidgetKind {
  LARGE,
  WRITE,
  SMALL
}

@RuntimeSerializable(autoProperties = true)
record Permit(
    @Unsigned long ratio, String[] total, double[] createdAt, double[] size, Permit peer) {}

@RuntimeSerializable(autoProperties = true)
@KnownType(Ledger.class)
abstract class Sensor {
  public Permit extra;
  public EnumSet<ParcelKind> value2;
  public Permit total;

  public Sensor() {}
}

@RuntimeSerializable(autoProperties = true)
class Ledger extends Sensor {
  public EnumSet<ParcelKind> amount;
  public Permit[] middle;

  public Ledger() {}
}

public class Twin {
  public static final TypeToken<Sensor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v1 = new Ledger();
    Permit v4 = new Permit(1L, null, new double[] {3.743e1d}, new double[] {3.466e-10d}, null);
    Permit v3 =
        new Permit(
            7885391780226234086L, new String[] {null}, new double[] {100d}, new double[] {}, v4);
    Permit v2 =
        new Permit(
            -1L,
            new String[] {},
            new double[] {0.8537060982685707d, 100d, -2.5d},
            new double[] {},
            v3);
    v1.extra = v2;
    v1.value2 =
        EnumSet.of(
            ParcelKind.RED,
            ParcelKind.GREEN,
            ParcelKind.DEEP_BLUE,
            ParcelKind.WRITE,
            ParcelKind.READ);
    Permit v7 = new Permit(-1L, new String[] {}, new double[] {}, new double[] {}, null);
    Permit v6 = new Permit(1L, null, new double[] {0.4725133543152351d}, new double[] {}, v7);
    Permit v5 = new Permit(0L, new String[] {}, new double[] {0d, -878.19d}, new double[] {}, v6);
    v1.total = v5;
    v1.amount =
        EnumSet.of(
            ParcelKind.WRITE,
            ParcelKind.READ,
            ParcelKind.RED,
            ParcelKind.GREEN,
            ParcelKind.DEEP_BLUE);
    v1.middle = new Permit[] {};
    return v1;
  }
}
