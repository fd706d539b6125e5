package twins.flags_combine;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

@Flags
enum TicketKind {
  WRITE,
  RED,
  GREEN,
  LARGE,
  IN_PROGRESS
}

@DataContract
class Tenant {
  @DataMember(name = "first name")
  private int[][] summary;

  @DataMember(order = 0)
  private @Unsigned Long detail;

  @DataMember(emitDefaultValue = false)
  private Set<UUID> next;

  @DataMember private BigDecimal zulu;
  @DataMember private Map<@Unsigned Integer, String> amount;
  @DataMember private boolean target;

  @DataMember(emitDefaultValue = false)
  private EnumSet<TicketKind> last;

  public Tenant() {}

  public int[][] getSummary() {
    return summary;
  }

  public void setSummary(int[][] value) {
    summary = value;
  }

  public @Unsigned Long getDetail() {
    return detail;
  }

  public void setDetail(@Unsigned Long value) {
    detail = value;
  }

  public Set<UUID> getNext() {
    return next;
  }

  public void setNext(Set<UUID> value) {
    next = value;
  }

  public BigDecimal getZulu() {
    return zulu;
  }

  public void setZulu(BigDecimal value) {
    zulu = value;
  }

  public Map<@Unsigned Integer, String> getAmount() {
    return amount;
  }

  public void setAmount(Map<@Unsigned Integer, String> value) {
    amount = value;
  }

  public boolean isTarget() {
    return target;
  }

  public void setTarget(boolean value) {
    target = value;
  }

  public EnumSet<TicketKind> getLast() {
    return last;
  }

  public void setLast(EnumSet<TicketKind> value) {
    last = value;
  }
}

public class Twin {
  public static final TypeToken<Tenant> ROOT = new TypeToken<>() {};

  public static Object value() {
    Tenant v1 = new Tenant();
    v1.setSummary(new int[][] {new int[] {Integer.MAX_VALUE, 1}, new int[] {1}});
    v1.setDetail(0L);
    Set<UUID> v2 = new LinkedHashSet<>();
    v2.add(UUID.fromString("8d123a43-bf34-c313-acf6-279d8391eab9"));
    v1.setNext(v2);
    v1.setZulu(new BigDecimal("79228162514264337593543950335"));
    Map<@Unsigned Integer, String> v3 = new LinkedHashMap<>();
    v1.setAmount(v3);
    v1.setTarget(true);
    v1.setLast(
        EnumSet.of(TicketKind.WRITE, TicketKind.RED, TicketKind.IN_PROGRESS, TicketKind.GREEN));
    return v1;
  }
}
