package twins.auto_properties_of_a_record;

import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

@Flags
enum VoyageKind {
  WRITE,
  DONE,
  NOT_YET_KNOWN,
  SPRING,
  LARGE
}

@RuntimeSerializable(autoProperties = true)
record Permit(EnumSet<VoyageKind> owner, URI[] state, Permit peer) {}

@RuntimeSerializable(autoProperties = true)
class Bundle {
  public char[] parts;
  public List<Permit> summary;

  public Bundle() {}
}

@RuntimeSerializable(autoProperties = true)
record Sensor(
    Map<String, Map<String, @Unsigned Long>> zip, List<Bundle> origin, Bundle label, Bundle zulu) {}

public class Twin {
  public static final TypeToken<Sensor> ROOT = new TypeToken<>() {};

  public static Object value() {
    List<Bundle> v2 = new ArrayList<>();
    Bundle v3 = new Bundle();
    v3.parts = new char[] {(char) 65, (char) 60};
    Permit v4 =
        new Permit(
            EnumSet.of(VoyageKind.DONE, VoyageKind.LARGE, VoyageKind.NOT_YET_KNOWN),
            new URI[] {URI.create("https://example.com/")},
            null);
    List<Permit> v5 = new ArrayList<>();
    v5.add(v4);
    v3.summary = v5;
    Sensor v1 = new Sensor(null, v2, v3, v3);
    return v1;
  }
}
