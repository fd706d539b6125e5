package twins.arrays_are_written_as_lists;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.TypeToken;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

@Flags
@DataContract
enum ParcelKind {
  @EnumMember("small")
  SMALL,
  @EnumMember
  ON_HOLD,
  @EnumMember
  READ
}

@JsonPolymorphic
@KnownType(Quorum.class)
@JsonDerivedType(value = Quorum.class, name = "quorum")
abstract class Sensor {
  public List<List<byte[]>> lookup;
  public Set<String> isOpen;
  public List<String[]> origin;

  public Sensor() {}
}

class Quorum extends Sensor {
  public String id;
  public Map<Integer, List<LocalDate>> tags;
  public Set<Boolean> target;

  public Quorum() {}
}

public class Twin {
  public static final TypeToken<Sensor> ROOT = new TypeToken<>() {};

  public static Object value() {
    Quorum v1 = new Quorum();
    List<List<byte[]>> v2 = new ArrayList<>();
    v1.lookup = v2;
    v1.isOpen = null;
    List<String[]> v3 = new ArrayList<>();
    v3.add(new String[] {"]]>", "tab\there"});
    v1.origin = v3;
    v1.id = null;
    List<LocalDate> v4 = new ArrayList<>();
    v4.add(LocalDate.of(2015, 8, 31));
    v4.add(LocalDate.of(2002, 4, 11));
    v4.add(LocalDate.of(2004, 12, 15));
    Map<Integer, List<LocalDate>> v5 = new LinkedHashMap<>();
    v5.put(27, v4);
    v1.tags = v5;
    Set<Boolean> v6 = new LinkedHashSet<>();
    v6.add(false);
    v1.target = v6;
    return v1;
  }
}
