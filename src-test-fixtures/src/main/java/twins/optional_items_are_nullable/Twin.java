package twins.optional_items_are_nullable;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@DataContract(name = "InvoiceDto")
record Invoice(
    @DataMember Map<Long, List<Optional<BigDecimal>>> id,
    @DataMember LocalDate html5Body,
    @DataMember Set<String> count) {}

@DataContract
record Ledger(
    @DataMember(name = "with-dash") UUID key1,
    @DataMember @JsonPropertyName("TimeOfYear_json") List<Invoice> timeOfYear,
    @DataMember(name = "zed") OffsetDateTime size,
    @DataMember char level,
    @DataMember(order = 0) double zulu,
    @DataMember Invoice name) {}

public class Twin {
  public static final TypeToken<Ledger> ROOT = new TypeToken<>() {};

  public static Object value() {
    List<Invoice> v2 = new ArrayList<>();
    List<Optional<BigDecimal>> v4 = new ArrayList<>();
    List<Optional<BigDecimal>> v5 = new ArrayList<>();
    v5.add(Optional.of(new BigDecimal("1")));
    List<Optional<BigDecimal>> v6 = new ArrayList<>();
    v6.add(Optional.of(new BigDecimal("0")));
    Map<Long, List<Optional<BigDecimal>>> v7 = new LinkedHashMap<>();
    v7.put(2170188193L, v4);
    v7.put(1L, v5);
    v7.put(Long.MIN_VALUE, v6);
    Set<String> v8 = new LinkedHashSet<>();
    Invoice v3 = new Invoice(v7, LocalDate.of(1903, 12, 17), v8);
    Ledger v1 =
        new Ledger(
            UUID.fromString("fc757edd-8234-8557-763a-874bdfa01acd"),
            v2,
            OffsetDateTime.parse("2022-11-05T13:56:38.9651406-08:00"),
            ' ',
            0.15320114371697957d,
            v3);
    return v1;
  }
}
