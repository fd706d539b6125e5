package twins.object_member_names_its_type;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

enum RecipeKind {
  @EnumValue(2)
  ADMIN,
  @EnumValue(21)
  RED,
  @EnumValue(28)
  DEEP_BLUE
}

@DataContract
@JsonPolymorphic
@KnownType(Bundle.class)
@JsonDerivedType(value = Bundle.class, name = "bundle")
abstract class Tenant {
  @DataMember(name = "with-dash")
  public URI lookup;

  public Tenant() {}
}

@DataContract
class Bundle extends Tenant {
  @DataMember public Object alpha;

  @DataMember(order = 2)
  public List<Optional<Integer>> next;

  @DataMember(emitDefaultValue = false)
  public List<Map<String, OffsetDateTime>> url;

  @JsonIgnore public String skippedCode;

  public Bundle() {}
}

public class Twin {
  public static final TypeToken<Tenant> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Bundle v1 = new Bundle();
    v1.lookup = URI.create("https://example.com/a/b?x=1&y=2#top");
    v1.alpha = Instant.parse("1903-12-17T10:35:00Z");
    List<Optional<Integer>> v2 = new ArrayList<>();
    v2.add(Optional.empty());
    v2.add(Optional.empty());
    v1.next = v2;
    Map<String, OffsetDateTime> v3 = new LinkedHashMap<>();
    v3.put("\u2028\u00a0\u007f\u0085", OffsetDateTime.parse("2000-07-22T12:45:01-08:00"));
    List<Map<String, OffsetDateTime>> v4 = new ArrayList<>();
    v4.add(v3);
    v1.url = v4;
    v1.skippedCode = "a";
    return v1;
  }
}
