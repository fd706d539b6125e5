package twins.enums_are_names_in_xml_numbers_in_json;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.LocalDateTime;

enum HarborKind {
  RED,
  DEEP_BLUE,
  WRITE,
  SPRING
}

@DataContract
class Bundle {
  @DataMember public LocalDateTime target;

  @DataMember(order = 1)
  public HarborKind[] xCoord;

  @DataMember(name = "ownerAlt", order = 1)
  public int owner;

  @DataMember public Instant label;

  public Bundle() {}
}

public class Twin {
  public static final TypeToken<Bundle> ROOT = new TypeToken<>() {};

  public static Object value() {
    Bundle v1 = new Bundle();
    v1.target = LocalDateTime.parse("2006-11-07T04:14:56.5");
    v1.xCoord = new HarborKind[] {HarborKind.WRITE, HarborKind.DEEP_BLUE};
    v1.owner = 931718317;
    v1.label = Instant.parse("1903-12-17T10:35:00.5Z");
    return v1;
  }
}
