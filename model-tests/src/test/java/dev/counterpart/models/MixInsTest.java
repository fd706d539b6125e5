package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.RemoveAnnotations;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.ObjectSerializer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixInsTest {
  public static class Vendor {
    public String name;
    public Thread worker;

    @JsonView(Object.class)
    public int size;
  }

  public static class Shelf {
    public List<Vendor> items = new ArrayList<>();
  }

  abstract static class VendorMixIn {
    @JsonPropertyName("Title")
    @XmlElement(name = "Title")
    String name;

    @IgnoreDataMember @XmlIgnore Thread worker;

    @RemoveAnnotations(JsonView.class)
    int size;
  }

  abstract static class Misspelled {
    @JsonIgnore Thread wroker;
  }

  public static final class Point {
    private final int x;

    public Point(int x) {
      this.x = x;
    }

    public int getX() {
      return x;
    }
  }

  abstract static class PointMixIn {
    @JsonCreator
    PointMixIn(@JsonProperty("x") int x) {}
  }

  @ParameterizedTest
  @EnumSource(names = ".*_FORMATTER", mode = EnumSource.Mode.MATCH_NONE)
  void aMixInReachesEveryUseOfItsTypeInItsSerializerAlone(Format format) {
    var shelf = new Shelf();
    shelf.items.add(new Vendor());
    shelf.items.get(0).name = "a";
    shelf.items.get(0).size = 2;
    ObjectSerializer<Shelf> mixed = format.of(Shelf.class, Map.of(Vendor.class, VendorMixIn.class));
    assertThat(mixed.fromBytes(mixed.toBytes(shelf))).usingRecursiveComparison().isEqualTo(shelf);
    assertThat(mixed.memberReport().leftOut())
        .singleElement()
        .matches(field -> field.deliberate() && field.javaName().equals("worker"));
    assertThatThrownBy(() -> format.of(Shelf.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("worker", "mixIn");
  }

  @ParameterizedTest
  @EnumSource(names = {"WEB", "JSON_NET", "XML_SERIALIZER"})
  void aMixInRenamesAMember(Format format) {
    assertThat(
            format
                .of(Vendor.class, Map.of(Vendor.class, VendorMixIn.class))
                .memberReport()
                .included())
        .contains(new MemberReport.Included(Vendor.class, "name", "Title", 0, true, true));
  }

  @ParameterizedTest
  @EnumSource
  void aMixInMemberThatMatchesNothingIsAnError(Format format) {
    assertThatThrownBy(() -> format.of(Vendor.class, Map.of(Vendor.class, Misspelled.class)))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("annotates wroker");
  }

  @Test
  void aMixInNamesAConstructorsParameters() {
    assertThat(
            Format.WEB
                .of(Point.class, Map.of(Point.class, PointMixIn.class))
                .fromBytes("{\"x\":3}".getBytes(StandardCharsets.UTF_8))
                .getX())
        .isEqualTo(3);
  }
}
