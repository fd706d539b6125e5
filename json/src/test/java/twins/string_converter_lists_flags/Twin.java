package twins.string_converter_lists_flags;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonStringEnumConverter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

@Flags
@DataContract(namespace = "http://example.com/billing/2024")
@JsonConverter(JsonStringEnumConverter.class)
enum SurveyKind {
  @EnumMember
  SMALL,
  @EnumMember("inprogress")
  IN_PROGRESS,
  @EnumMember("notyetknown")
  NOT_YET_KNOWN,
  @EnumMember
  ON_HOLD
}

class Tenant {
  public Set<Instant> ratio;
  public Set<String> zulu;
  public double next;
  public List<Byte> first;
  public EnumSet<SurveyKind> middle;

  public Tenant() {}
}

public class Twin {
  public static final TypeToken<Tenant[]> ROOT = new TypeToken<>() {};

  public static Object value() {
    Tenant v1 = new Tenant();
    Set<Instant> v2 = new LinkedHashSet<>();
    v1.ratio = v2;
    Set<String> v3 = new LinkedHashSet<>();
    v3.add("say \"hi\"");
    v1.zulu = v3;
    v1.next = 1205.84d;
    List<Byte> v4 = new ArrayList<>();
    v4.add((byte) -128);
    v4.add((byte) -124);
    v1.first = v4;
    v1.middle = EnumSet.of(SurveyKind.IN_PROGRESS);
    Tenant v5 = new Tenant();
    Set<Instant> v6 = new LinkedHashSet<>();
    v6.add(Instant.parse("2009-01-27T19:50:50Z"));
    v6.add(Instant.parse("2011-03-31T23:56:53.291Z"));
    v6.add(Instant.parse("2007-05-27T19:41:40.551Z"));
    v5.ratio = v6;
    Set<String> v7 = new LinkedHashSet<>();
    v7.add("1+1=2");
    v7.add("null");
    v5.zulu = v7;
    v5.next = -2.5d;
    List<Byte> v8 = new ArrayList<>();
    v8.add((byte) 74);
    v5.first = v8;
    v5.middle =
        EnumSet.of(
            SurveyKind.ON_HOLD, SurveyKind.IN_PROGRESS, SurveyKind.NOT_YET_KNOWN, SurveyKind.SMALL);
    return new Tenant[] {v1, v5};
  }
}
