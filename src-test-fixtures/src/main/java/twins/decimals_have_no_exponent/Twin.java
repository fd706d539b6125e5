package twins.decimals_have_no_exponent;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@DataContract(name = "InvoiceDto", namespace = "urn:shop")
class Invoice {
  @DataMember(order = 1)
  private Map<String, Set<String>> level;

  @DataMember(emitDefaultValue = false)
  private BigDecimal[] label;

  @DataMember(isRequired = true)
  private Set<Long> total;

  @DataMember private List<byte[]> target;
  @DataMember private List<Map<Long, Duration>> isOpen;

  public Invoice() {}

  public Map<String, Set<String>> getLevel() {
    return level;
  }

  public void setLevel(Map<String, Set<String>> value) {
    level = value;
  }

  public BigDecimal[] getLabel() {
    return label;
  }

  public void setLabel(BigDecimal[] value) {
    label = value;
  }

  public Set<Long> getTotal() {
    return total;
  }

  public void setTotal(Set<Long> value) {
    total = value;
  }

  public List<byte[]> getTarget() {
    return target;
  }

  public void setTarget(List<byte[]> value) {
    target = value;
  }

  public List<Map<Long, Duration>> getIsOpen() {
    return isOpen;
  }

  public void setIsOpen(List<Map<Long, Duration>> value) {
    isOpen = value;
  }
}

public class Twin {
  public static final TypeToken<Invoice> ROOT = new TypeToken<>() {};

  public static Object value() {
    Invoice v1 = new Invoice();
    Map<String, Set<String>> v2 = new LinkedHashMap<>();
    v2.put("smile 😀", null);
    v1.setLevel(v2);
    v1.setLabel(
        new BigDecimal[] {new BigDecimal("0.0000000000000000000000000001"), new BigDecimal("1")});
    Set<Long> v3 = new LinkedHashSet<>();
    v1.setTotal(v3);
    List<byte[]> v4 = new ArrayList<>();
    v4.add(new byte[] {95});
    v4.add(new byte[] {75});
    v1.setTarget(v4);
    List<Map<Long, Duration>> v5 = new ArrayList<>();
    v1.setIsOpen(v5);
    return v1;
  }
}
