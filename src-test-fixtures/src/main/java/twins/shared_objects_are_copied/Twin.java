package twins.shared_objects_are_copied;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@DataContract(name = "PermitDto", namespace = "")
class Permit {
  @DataMember public Set<String> a;
  @DataMember public @Unsigned long target;

  public Permit() {}
}

@DataContract(namespace = "urn:shop", isReference = true)
class Harbor {
  @DataMember public Map<Instant, LocalDate> middle;
  @DataMember public Permit[] alpha;
  @DataMember public UUID next;

  @DataMember(name = "C", order = 1)
  public Permit lookup;

  @JsonIgnore @IgnoreDataMember public String skippedFlags2;

  @DataMember(name = "id_lower")
  public String last;

  @DataMember public Permit size;

  public Harbor() {}
}

public class Twin {
  public static final TypeToken<Harbor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Harbor v1 = new Harbor();
    Map<Instant, LocalDate> v2 = new LinkedHashMap<>();
    v2.put(Instant.parse("2005-01-04T19:38:46Z"), LocalDate.of(1903, 12, 17));
    v1.middle = v2;
    Permit v3 = new Permit();
    Set<String> v4 = new LinkedHashSet<>();
    v3.a = v4;
    v3.target = -9163101189064941012L;
    v1.alpha = new Permit[] {v3, v3};
    v1.next = UUID.fromString("3ebadd0a-f9ad-ea55-c680-b05faa437020");
    v1.lookup = null;
    v1.skippedFlags2 = "1+1=2";
    v1.last = "back\\slash/slash";
    v1.size = v3;
    return v1;
  }
}
