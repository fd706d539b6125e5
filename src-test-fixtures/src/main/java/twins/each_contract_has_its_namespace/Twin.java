package twins.each_contract_has_its_namespace;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

enum BundleKind {
  IN_PROGRESS,
  ADMIN,
  DEEP_BLUE,
  LARGE,
  RED
}

@DataContract(namespace = "http://example.com/billing/2024")
record Recipe(
    @DataMember String total,
    @DataMember(emitDefaultValue = false) Map<String, byte[]> timeOfYear,
    @JsonIgnore @IgnoreDataMember String skippedIsOpen,
    @DataMember(order = 2) Long first) {}

@DataContract
class Harbor {
  @DataMember public BundleKind ratio;
  @DataMember public Set<String> route;
  @JsonIgnore public String skippedSummary;

  @DataMember(order = 1)
  public URI scores;

  @DataMember(order = 1)
  @JsonPropertyName("Detail_json")
  public Recipe detail;

  @DataMember public List<Recipe> state;

  public Harbor() {}
}

public class Twin {
  public static final TypeToken<Harbor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Harbor v1 = new Harbor();
    v1.ratio = BundleKind.LARGE;
    Set<String> v2 = new LinkedHashSet<>();
    v1.route = v2;
    v1.skippedSummary = "café Größe";
    v1.scores = URI.create("https://example.com/");
    Map<String, byte[]> v4 = new LinkedHashMap<>();
    v4.put("tab\there", new byte[] {98, 33});
    Recipe v3 = new Recipe("日本語", v4, null, -1720544314302L);
    v1.detail = v3;
    Map<String, byte[]> v6 = new LinkedHashMap<>();
    v6.put("line\nbreak", new byte[] {-72});
    Recipe v5 = new Recipe("Ski Trip", v6, "", Long.MIN_VALUE);
    List<Recipe> v7 = new ArrayList<>();
    v7.add(v5);
    v1.state = v7;
    return v1;
  }
}
