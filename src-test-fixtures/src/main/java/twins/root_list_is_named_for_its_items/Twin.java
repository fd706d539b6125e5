package twins.root_list_is_named_for_its_items;

import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.time.LocalTime;

class Bundle {
  private int b2;

  @XmlElement(name = "zulu", isNullable = true)
  private String zulu;

  @XmlAttribute(name = "middle")
  private Duration middle;

  private Integer amount;
  private LocalTime origin;

  public Bundle() {}

  public int getB2() {
    return b2;
  }

  public void setB2(int value) {
    b2 = value;
  }

  public String getZulu() {
    return zulu;
  }

  public void setZulu(String value) {
    zulu = value;
  }

  public Duration getMiddle() {
    return middle;
  }

  public void setMiddle(Duration value) {
    middle = value;
  }

  public Integer getAmount() {
    return amount;
  }

  public void setAmount(Integer value) {
    amount = value;
  }

  public LocalTime getOrigin() {
    return origin;
  }

  public void setOrigin(LocalTime value) {
    origin = value;
  }
}

public class Twin {
  public static final TypeToken<Bundle[]> ROOT = new TypeToken<>() {};

  public static Object value() {
    Bundle v1 = new Bundle();
    v1.setB2((int) -1873980560);
    v1.setZulu("O'Neil & Sons <ltd>");
    v1.setMiddle(Duration.ofDays(-1));
    v1.setAmount(null);
    v1.setOrigin(LocalTime.ofNanoOfDay(56232943926700L));
    Bundle v2 = new Bundle();
    v2.setB2((int) 1);
    v2.setZulu("two  spaces");
    v2.setMiddle(Duration.ofMinutes(-15));
    v2.setAmount(null);
    v2.setOrigin(LocalTime.ofNanoOfDay(0L));
    return new Bundle[] {v1, v2};
  }
}
