package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ContractFaultsTest {
  static class NoConstructor {
    public int a;

    NoConstructor(int a) {
      this.a = a;
    }
  }

  @DataContract
  static class Clash {
    @DataMember(name = "A")
    int first;

    @DataMember(name = "A")
    int second;
  }

  @DataContract
  static class Unsettable {
    @DataMember
    int getTotal() {
      return 1;
    }
  }

  static class Stray {
    public int a;
    @DataMember int hidden;
  }

  @DataContract
  static class Listed extends ArrayList<String> {
    private static final long serialVersionUID = 1;
  }

  static class Bag implements CustomSerializable {
    @Override
    public void getObjectData(SerializationInfo info) {}
  }

  @DataContract(name = "Of{3}")
  record Misnamed<T>(T item) {}

  @DataContract(name = "Same")
  record One(int a) {}

  @DataContract(name = "Same")
  record Two(int a) {}

  @KnownType({One.class, Two.class})
  record Rivals(Object any) {}

  @KnownType(method = "absent")
  record Everything(
      List<NoConstructor> list,
      Map<String, Clash> map,
      Unsettable unsettable,
      Stray stray,
      Listed listed,
      Bag bag,
      Misnamed<String> misnamed,
      Rivals rivals,
      Thread thread) {}

  @Test
  void everyFaultIsReportedAtOnceWithItsTrailAndRemedy() {
    Map<String, String> remedies =
        Map.of(
            "Everything", "absent() to be a static method",
            "Everything.list[]", "a no-argument constructor, or @DataContract",
            "Everything.map[].second", "rename one with @DataMember",
            "Everything.unsettable.total", "give it a setter or a field",
            "Everything.stray.hidden", "add that to Stray",
            "Everything.listed", "mark it @CollectionDataContract",
            "Everything.bag", "a constructor that takes a SerializationInfo",
            "Everything.misnamed", "{#} and {0} to {0}",
            "Everything.rivals", "rename one with @DataContract",
            "Everything.thread", "give it a surrogate");
    assertThatThrownBy(() -> new DataContractSerializer<>(Everything.class))
        .isInstanceOfSatisfying(
            InvalidContractException.class,
            e -> {
              List<String> faults =
                  e.getMessage()
                      .lines()
                      .filter(line -> line.startsWith(" "))
                      .map(String::strip)
                      .toList();
              assertThat(faults).hasSize(remedies.size());
              remedies.forEach(
                  (trail, remedy) ->
                      assertThat(faults)
                          .anySatisfy(
                              fault ->
                                  assertThat(fault).startsWith(trail + ": ").contains(remedy)));
            });
  }

  static class Tree extends ArrayList<Tree> {
    private static final long serialVersionUID = 1;
  }

  @Test
  void collectionOfItselfNeedsAName() {
    assertThatThrownBy(() -> new DataContractSerializer<>(Tree.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("name it with @CollectionDataContract");
  }

  static class Hidden {
    int secret;
  }

  @Test
  void classThatWouldBeWrittenEmptyIsRefused() {
    assertThatThrownBy(() -> new DataContractSerializer<>(Hidden.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("nothing would be serialized");
  }
}
