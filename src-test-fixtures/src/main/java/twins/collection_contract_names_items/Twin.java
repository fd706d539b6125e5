package twins.collection_contract_names_items;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@DataContract(namespace = "http://example.com/common")
enum LedgerKind {
  @EnumMember
  RED,
  @EnumMember("notyetknown")
  NOT_YET_KNOWN,
  @EnumMember
  DEEP_BLUE,
  DONE
}

@DataContract
class Sensor<T> {
  @DataMember private T content;

  public Sensor() {}

  public T getContent() {
    return content;
  }

  public void setContent(T value) {
    content = value;
  }
}

@DataContract(isReference = true)
@JsonPolymorphic
@KnownType(Ticket.class)
@JsonDerivedType(value = Ticket.class, name = "ticket")
abstract class Tenant {
  @DataMember(name = "Größe", order = 5)
  public URI tags;

  public Tenant() {}
}

@DataContract(namespace = "urn:shop", isReference = true)
class Ticket extends Tenant {
  @DataMember(emitDefaultValue = false)
  public Sensor<byte[]> target;

  @DataMember public @Unsigned Short createdAt;
  @DataMember public Character weight;

  @DataMember(emitDefaultValue = false)
  public Map<BigDecimal, Set<Instant>> parts;

  public Ticket() {}
}

@CollectionDataContract(itemName = "entry")
class ParcelBag extends ArrayList<Optional<LocalTime>> {
  public ParcelBag() {}
}

@DataContract
record Voyage(
    @DataMember(name = "id_lower", order = 1) BigDecimal b2,
    @DataMember(emitDefaultValue = false) Tenant extra,
    @DataMember char scores,
    @DataMember Tenant items,
    @DataMember List<ParcelBag> name,
    @DataMember Sensor<LocalDateTime> html5Body) {}

public class Twin {
  public static final TypeToken<Voyage> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ticket v2 = new Ticket();
    v2.tags = URI.create("https://example.com/a/b?x=1&y=2#top");
    v2.target = null;
    v2.createdAt = (short) -1;
    v2.weight = null;
    Set<Instant> v3 = new LinkedHashSet<>();
    Map<BigDecimal, Set<Instant>> v4 = new LinkedHashMap<>();
    v4.put(new BigDecimal("1"), v3);
    v2.parts = v4;
    ParcelBag v5 = new ParcelBag();
    v5.add(Optional.of(LocalTime.parse("00:00:00")));
    v5.add(Optional.of(LocalTime.parse("06:44:58.2605953")));
    v5.add(Optional.empty());
    ParcelBag v6 = new ParcelBag();
    v6.add(Optional.of(LocalTime.parse("00:00:00")));
    v6.add(Optional.empty());
    List<ParcelBag> v7 = new ArrayList<>();
    v7.add(v5);
    v7.add(v6);
    Sensor<LocalDateTime> v8 = new Sensor<>();
    v8.setContent(LocalDateTime.parse("2022-03-10T23:36:14.843"));
    Voyage v1 = new Voyage(new BigDecimal("0.0000000000000000000000000001"), v2, 'z', v2, v7, v8);
    return v1;
  }
}
