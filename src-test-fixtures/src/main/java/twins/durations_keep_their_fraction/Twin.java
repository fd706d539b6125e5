package twins.durations_keep_their_fraction;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

class Ledger {
  public boolean label;
  public List<String[]> count;
  public OffsetDateTime size;
  public OffsetDateTime value2;

  public Ledger() {}
}

@DataContract
record Sensor(
    @DataMember @JsonPropertyName("IsOpen_json") String isOpen,
    @DataMember Map<String, Ledger> origin,
    @DataMember Ledger target) {}

@DataContract
class Survey {
  @DataMember(isRequired = true)
  private long parts;

  @DataMember(isRequired = true)
  private int scores;

  @DataMember(order = 2, isRequired = true)
  private Duration total;

  @DataMember private Sensor amount;

  public Survey() {}

  public long getParts() {
    return parts;
  }

  public void setParts(long value) {
    parts = value;
  }

  public int getScores() {
    return scores;
  }

  public void setScores(int value) {
    scores = value;
  }

  public Duration getTotal() {
    return total;
  }

  public void setTotal(Duration value) {
    total = value;
  }

  public Sensor getAmount() {
    return amount;
  }

  public void setAmount(Sensor value) {
    amount = value;
  }
}

public class Twin {
  public static final TypeToken<Survey> ROOT = new TypeToken<>() {};

  public static Object value() {
    Survey v1 = new Survey();
    v1.setParts(15L);
    v1.setScores(0);
    v1.setTotal(Duration.ofNanos(100L));
    Ledger v3 = new Ledger();
    v3.label = false;
    List<String[]> v4 = new ArrayList<>();
    v4.add(new String[] {"a"});
    v3.count = v4;
    v3.size = OffsetDateTime.parse("1903-12-17T10:35:00-08:00");
    v3.value2 = OffsetDateTime.parse("1970-01-02T00:00:00.5355989Z");
    Sensor v2 = new Sensor("日本語", null, v3);
    v1.setAmount(v2);
    return v1;
  }
}
