package twins.known_types_fill_arrays;

import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.time.Instant;

@RuntimeSerializable(autoProperties = true)
@KnownType(Quorum.class)
@KnownType(Ticket.class)
abstract class Harbor {
  private short summary;
  private int owner;
  private int[] target;

  public Harbor() {}

  public short getSummary() {
    return summary;
  }

  public void setSummary(short value) {
    summary = value;
  }

  public int getOwner() {
    return owner;
  }

  public void setOwner(int value) {
    owner = value;
  }

  public int[] getTarget() {
    return target;
  }

  public void setTarget(int[] value) {
    target = value;
  }
}

@RuntimeSerializable(autoProperties = true)
class Quorum extends Harbor {
  private String id;
  private String[] scores;
  private @Unsigned long extra;
  private double[] value2;

  public Quorum() {}

  public String getId() {
    return id;
  }

  public void setId(String value) {
    id = value;
  }

  public String[] getScores() {
    return scores;
  }

  public void setScores(String[] value) {
    scores = value;
  }

  public @Unsigned long getExtra() {
    return extra;
  }

  public void setExtra(@Unsigned long value) {
    extra = value;
  }

  public double[] getValue2() {
    return value2;
  }

  public void setValue2(double[] value) {
    value2 = value;
  }
}

@RuntimeSerializable(autoProperties = true)
class Ticket extends Harbor {
  private Instant[] weight;
  private @Unsigned byte b2;
  private double[] payload;

  public Ticket() {}

  public Instant[] getWeight() {
    return weight;
  }

  public void setWeight(Instant[] value) {
    weight = value;
  }

  public @Unsigned byte getB2() {
    return b2;
  }

  public void setB2(@Unsigned byte value) {
    b2 = value;
  }

  public double[] getPayload() {
    return payload;
  }

  public void setPayload(double[] value) {
    payload = value;
  }
}

@RuntimeSerializable(autoProperties = true)
class Sensor {
  public float parts;
  public URI next;
  public short last;
  public float extra;
  public Harbor[] state;
  public Harbor[] ratio;

  public Sensor() {}
}

public class Twin {
  public static final TypeToken<Sensor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Sensor v1 = new Sensor();
    v1.parts = 100f;
    v1.next = URI.create("https://example.com/");
    v1.last = (short) -32768;
    v1.extra = 5574.59f;
    Ticket v2 = new Ticket();
    v2.setSummary((short) 0);
    v2.setOwner(0);
    v2.setTarget(new int[] {0});
    v2.setWeight(new Instant[] {});
    v2.setB2((byte) 0);
    v2.setPayload(null);
    Ticket v3 = new Ticket();
    v3.setSummary((short) 32767);
    v3.setOwner(1);
    v3.setTarget(new int[] {});
    v3.setWeight(new Instant[] {});
    v3.setB2((byte) 0);
    v3.setPayload(new double[] {0d});
    v1.state = new Harbor[] {v2, v3};
    v1.ratio = new Harbor[] {};
    return v1;
  }
}
