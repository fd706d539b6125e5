package twins.offset_date_keeps_its_offset;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;

class Survey {
  public String zulu;
  public String first;

  @JsonPropertyName("Flags2_json")
  public Map<String, Instant> flags2;

  @JsonIgnore @IgnoreDataMember public String skippedKey1;
  public OffsetDateTime lookup;

  public Survey() {}
}

public class Twin {
  public static final TypeToken<Survey> ROOT = new TypeToken<>() {};

  public static Object value() {
    Survey v1 = new Survey();
    v1.zulu = "1+1=2";
    v1.first = "日本語";
    Map<String, Instant> v2 = new LinkedHashMap<>();
    v2.put("]]>", Instant.parse("1970-01-02T00:00:00.5Z"));
    v1.flags2 = v2;
    v1.skippedKey1 = "日本語";
    v1.lookup = OffsetDateTime.parse("1970-01-02T00:00:00.5-08:00");
    return v1;
  }
}
