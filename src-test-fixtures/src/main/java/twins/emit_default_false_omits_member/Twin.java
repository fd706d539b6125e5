package twins.emit_default_false_omits_member;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@DataContract
class Invoice<T> {
  @DataMember public T content;

  public Invoice() {}
}

@DataContract(name = "QuorumDto", namespace = "", isReference = true)
@JsonPolymorphic(typeDiscriminatorPropertyName = "kind")
@KnownType(Survey.class)
@JsonDerivedType(value = Survey.class, name = "survey")
@KnownType(Tenant.class)
@JsonDerivedType(value = Tenant.class, name = "tenant")
abstract class Quorum {
  @DataMember(order = 1)
  public char total;

  public Quorum() {}
}

@DataContract(namespace = "urn:shop", isReference = true)
class Survey extends Quorum {
  @DataMember(order = 1)
  public Invoice<Optional<@Unsigned Integer>> items;

  public Survey() {}
}

@DataContract(isReference = true)
class Tenant extends Quorum {
  @DataMember
  @JsonPropertyName("C")
  public OffsetDateTime window;

  @DataMember(name = "b")
  @JsonPropertyName("Dot.ted")
  public Invoice<List<LocalDate>> summary;

  public Tenant() {}
}

@CollectionDataContract(name = "VoyageBags", keyName = "k")
class VoyageBag extends LinkedHashMap<String, Long> {
  public VoyageBag() {}
}

@DataContract(namespace = "urn:shop")
@JsonPolymorphic
@KnownType(Ledger.class)
@JsonDerivedType(value = Ledger.class, name = "ledger")
@KnownType(Harbor.class)
@JsonDerivedType(value = Harbor.class, name = "harbor")
class Ticket {
  @DataMember public LocalTime amount;

  @DataMember(name = "id_lower")
  public Invoice<@Unsigned Byte> summary;

  @DataMember(name = "zed", order = 5)
  public String weight;

  @DataMember(name = "with-dash")
  public byte xCoord;

  @DataMember public List<Quorum> timeOfYear;
  @DataMember public VoyageBag zip;
  @DataMember public Invoice<@Unsigned Short> b2;

  public Ticket() {}
}

@DataContract(name = "LedgerDto", namespace = "http://example.com/billing/2024")
class Ledger extends Ticket {
  @DataMember(emitDefaultValue = false)
  public VoyageBag payload;

  @DataMember
  @JsonPropertyName("Count_json")
  public Instant count;

  @DataMember public VoyageBag[] total;

  @DataMember(order = 1, emitDefaultValue = false)
  public VoyageBag route;

  public Ledger() {}
}

@DataContract(namespace = "http://example.com/common")
class Harbor extends Ticket {
  @DataMember(name = "Größe")
  public List<Invoice<Duration>> last;

  @DataMember(order = 1, emitDefaultValue = false)
  public Map<String, Character> origin;

  @DataMember public Map<UUID, Quorum> isOpen;

  @DataMember(order = 5)
  public Map<BigDecimal, Character> ratio;

  public Harbor() {}
}

public class Twin {
  public static final TypeToken<Ticket> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ledger v1 = new Ledger();
    v1.amount = LocalTime.parse("20:09:21.4797395");
    Invoice<@Unsigned Byte> v2 = new Invoice<>();
    v2.content = (byte) 0;
    v1.summary = v2;
    v1.weight = "日本語";
    v1.xCoord = (byte) 1;
    Tenant v3 = new Tenant();
    v3.total = 'A';
    v3.window = OffsetDateTime.parse("2019-06-25T08:24:50Z");
    Invoice<List<LocalDate>> v4 = new Invoice<>();
    List<LocalDate> v5 = new ArrayList<>();
    v4.content = v5;
    v3.summary = v4;
    List<Quorum> v6 = new ArrayList<>();
    v6.add(v3);
    v6.add(null);
    v1.timeOfYear = v6;
    VoyageBag v7 = new VoyageBag();
    v7.put("two  spaces", Long.MAX_VALUE);
    v7.put("crlf\r\nend", -1070686014160L);
    v1.zip = v7;
    Invoice<@Unsigned Short> v8 = new Invoice<>();
    v8.content = (short) 0;
    v1.b2 = v8;
    v1.payload = null;
    v1.count = Instant.parse("1903-12-17T10:35:00.231Z");
    v1.total = null;
    v1.route = null;
    return v1;
  }
}
