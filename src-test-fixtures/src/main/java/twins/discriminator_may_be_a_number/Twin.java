package twins.discriminator_may_be_a_number;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@DataContract(name = "Holder_{0}")
class Harbor<T, U> {
  @DataMember private T content;
  @DataMember private U other;

  public Harbor() {}

  public T getContent() {
    return content;
  }

  public void setContent(T value) {
    content = value;
  }

  public U getOther() {
    return other;
  }

  public void setOther(U value) {
    other = value;
  }
}

@JsonPolymorphic
@KnownType(Ledger.class)
@JsonDerivedType(value = Ledger.class, id = 1)
abstract class Bundle {
  private double scores;
  private Set<Boolean> flags2;

  @JsonPropertyName("Notes_json")
  private Set<@Unsigned Integer> notes;

  private Harbor<@Unsigned Integer, URI> count;

  public Bundle() {}

  public double getScores() {
    return scores;
  }

  public void setScores(double value) {
    scores = value;
  }

  public Set<Boolean> getFlags2() {
    return flags2;
  }

  public void setFlags2(Set<Boolean> value) {
    flags2 = value;
  }

  public Set<@Unsigned Integer> getNotes() {
    return notes;
  }

  public void setNotes(Set<@Unsigned Integer> value) {
    notes = value;
  }

  public Harbor<@Unsigned Integer, URI> getCount() {
    return count;
  }

  public void setCount(Harbor<@Unsigned Integer, URI> value) {
    count = value;
  }
}

class Ledger extends Bundle {
  private Map<@Unsigned Integer, Optional<Float>> label;

  public Ledger() {}

  public Map<@Unsigned Integer, Optional<Float>> getLabel() {
    return label;
  }

  public void setLabel(Map<@Unsigned Integer, Optional<Float>> value) {
    label = value;
  }
}

public class Twin {
  public static final TypeToken<Bundle> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v1 = new Ledger();
    v1.setScores(100d);
    Set<Boolean> v2 = new LinkedHashSet<>();
    v2.add(true);
    v2.add(false);
    v1.setFlags2(v2);
    v1.setNotes(null);
    Harbor<@Unsigned Integer, URI> v3 = new Harbor<>();
    v3.setContent(33);
    v3.setOther(URI.create("urn:isbn:0451450523"));
    v1.setCount(v3);
    Map<@Unsigned Integer, Optional<Float>> v4 = new LinkedHashMap<>();
    v4.put(1151016724, Optional.of(1f));
    v1.setLabel(v4);
    return v1;
  }
}
