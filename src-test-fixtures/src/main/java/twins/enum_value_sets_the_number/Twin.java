package twins.enum_value_sets_the_number;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.core.TypeToken;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

enum ParcelKind {
  @EnumValue(6)
  SPRING,
  @EnumValue(10)
  RED,
  @EnumValue(28)
  NOT_YET_KNOWN,
  @EnumValue(35)
  DEEP_BLUE,
  @EnumValue(46)
  GREEN
}

@DataContract(name = "TenantDto")
record Tenant(
    @DataMember URI window,
    @DataMember ParcelKind amount,
    @DataMember(name = "C", order = 5, emitDefaultValue = false) Object createdAt,
    @DataMember Map<String, LocalDate> origin,
    @JsonIgnore @IgnoreDataMember String skippedCode,
    @DataMember Set<Instant> parts,
    @DataMember Tenant peer) {}

public class Twin {
  public static final TypeToken<Tenant> ROOT = new TypeToken<>() {};
  public static final boolean HOLDS_OBJECT = true;

  public static Object value() {
    Map<String, LocalDate> v2 = new LinkedHashMap<>();
    v2.put("back\\slash/slash", LocalDate.of(2024, 2, 29));
    Set<Instant> v3 = new LinkedHashSet<>();
    v3.add(Instant.parse("2024-10-29T09:56:35Z"));
    Map<String, LocalDate> v5 = new LinkedHashMap<>();
    v5.put("two  spaces", LocalDate.of(2010, 8, 13));
    v5.put("O'Neil & Sons <ltd>", LocalDate.of(2024, 2, 29));
    Set<Instant> v6 = new LinkedHashSet<>();
    v6.add(Instant.parse("2014-06-01T02:34:03Z"));
    v6.add(Instant.parse("2008-06-28T04:22:24Z"));
    v6.add(Instant.parse("2005-01-07T07:09:49Z"));
    Map<String, LocalDate> v8 = new LinkedHashMap<>();
    v8.put("line\nbreak", LocalDate.of(2024, 2, 29));
    Set<Instant> v9 = new LinkedHashSet<>();
    Map<String, LocalDate> v11 = new LinkedHashMap<>();
    v11.put("]]>", LocalDate.of(1903, 12, 17));
    Set<Instant> v12 = new LinkedHashSet<>();
    v12.add(Instant.parse("2026-05-04T09:51:15.9937181Z"));
    Tenant v10 =
        new Tenant(
            URI.create("https://example.com/"),
            ParcelKind.RED,
            "café Größe",
            v11,
            "smile 😀",
            v12,
            null);
    Tenant v7 =
        new Tenant(
            URI.create("https://example.com/a/b?x=1&y=2#top"),
            ParcelKind.SPRING,
            Integer.MIN_VALUE,
            v8,
            "x".repeat(300),
            v9,
            v10);
    Tenant v4 =
        new Tenant(
            URI.create("urn:isbn:0451450523"),
            ParcelKind.RED,
            Instant.parse("2002-12-27T19:51:34.786Z"),
            v5,
            "true",
            v6,
            v7);
    Tenant v1 =
        new Tenant(
            URI.create("https://example.com/"), ParcelKind.DEEP_BLUE, "1+1=2", v2, null, v3, v4);
    return v1;
  }
}
