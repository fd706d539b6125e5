package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContractReferencesTest {
  private static <T> T preserved(XmlForm form, Class<T> type, T value) {
    return form.copy(type, value, XmlForm.REFERENCES);
  }

  @DataContract(name = "Peer", namespace = "urn:r", isReference = true)
  static class Peer {
    @DataMember Peer next;
  }

  @ParameterizedTest
  @EnumSource
  void isReferenceAllowsACycle(XmlForm form) {
    var peer = new Peer();
    peer.next = peer;
    Peer copy = form.copy(Peer.class, peer);
    assertThat(copy.next).isSameAs(copy);
    assertThat(XmlForm.write(Peer.class, peer))
        .startsWith("<Peer z:Id=\"i1\" ")
        .endsWith("<Next z:Ref=\"i1\"/></Peer>");
  }

  static class Hub {
    public Hub next;
    public Hub[] array;
    public List<Hub> list;
    public Map<Hub, Hub> map;
    public Link link;
    public Handle handle;
    public Object any;
  }

  record Link(Hub hub) {}

  @SerializedAs(HandleAsLink.class)
  static final class Handle {
    final Hub hub;

    Handle(Hub hub) {
      this.hub = hub;
    }
  }

  static final class HandleAsLink extends Surrogate<Handle, Link> {
    @Override
    public Link toSurrogate(Handle handle) {
      return new Link(handle.hub);
    }

    @Override
    public Handle fromSurrogate(Link link) {
      return new Handle(link.hub());
    }
  }

  @Test
  void cycleWithoutReferencesNamesBothRemedies() {
    var hub = new Hub();
    hub.next = hub;
    assertThatThrownBy(() -> XmlForm.write(Hub.class, hub))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll(
            "$.Next:", "cycle", "isReference = true", "preserveObjectReferences");
  }

  @ParameterizedTest
  @EnumSource
  void cyclePassesThroughCollectionsRecordsAndSurrogates(XmlForm form) {
    var hub = new Hub();
    hub.array = new Hub[] {hub};
    hub.list = List.of(hub);
    hub.map = Map.of(hub, hub);
    hub.link = new Link(hub);
    hub.handle = new Handle(hub);
    hub.any = hub;
    Hub copy = preserved(form, Hub.class, hub);
    assertThat(
            List.of(
                copy.array[0],
                copy.list.get(0),
                copy.map.get(copy),
                copy.link.hub(),
                copy.handle.hub,
                copy.any))
        .allSatisfy(each -> assertThat(each).isSameAs(copy));
  }

  @ParameterizedTest
  @EnumSource
  void cycleMayStartAtAnArrayAListOrAMap(XmlForm form) {
    var outer = new Hub();
    var inner = new Hub();
    outer.array = new Hub[] {inner, null};
    outer.list = new ArrayList<>(List.of(new Hub()));
    outer.map = new HashMap<>(Map.of(new Hub(), outer));
    inner.array = outer.array;
    outer.list.get(0).list = outer.list;
    outer.map.keySet().iterator().next().map = outer.map;
    Hub copy = preserved(form, Hub.class, outer);
    assertThat(copy.array).hasSize(2).isSameAs(copy.array[0].array);
    assertThat(copy.list).isSameAs(copy.list.get(0).list);
    assertThat(copy.map).isSameAs(copy.map.keySet().iterator().next().map);
  }

  @Test
  void cycleThatStartsAtARecordOrASurrogateIsRefusedOnWriting() {
    var hub = new Hub();
    hub.link = new Link(hub);
    assertThatThrownBy(() -> preserved(XmlForm.TEXT, Link.class, hub.link))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("At $.Hub.Link: found a cycle through Link");
    hub.link = null;
    hub.handle = new Handle(hub);
    assertThatThrownBy(() -> preserved(XmlForm.TEXT, Handle.class, hub.handle))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("At $.Hub.Handle: found a cycle through Handle");
  }

  record Twice(Link a, Link b, Handle c, Handle d, byte[] e, byte[] f, Optional<Link> g) {}

  @ParameterizedTest
  @EnumSource
  void sharedObjectsStayShared(XmlForm form) {
    var link = new Link(null);
    var handle = new Handle(null);
    byte[] bytes = {1};
    var twice = new Twice(link, link, handle, handle, bytes, bytes, Optional.of(link));
    Twice copy = preserved(form, Twice.class, twice);
    assertThat(copy.b()).isSameAs(copy.a());
    assertThat(copy.g()).containsSame(copy.a());
    assertThat(copy.d()).isSameAs(copy.c());
    assertThat(copy.f()).isSameAs(copy.e());
    Twice copied = form.copy(Twice.class, twice);
    assertThat(copied.b()).isNotSameAs(copied.a());
  }

  record Empties(List<String> a, List<Integer> b, Map<String, Long> c, Map<Long, String> d) {}

  @Test
  void emptyConstantsOfTheJdkAreNotSharedBetweenTypes() {
    var empties = new Empties(List.of(), List.of(), Map.of(), Map.of());
    Empties copy = preserved(XmlForm.TEXT, Empties.class, empties);
    assertThat(copy).isEqualTo(empties);
    assertThat((Object) copy.a()).isNotSameAs(copy.b());
  }

  @CollectionDataContract(name = "Ring", namespace = "urn:r", isReference = true)
  static class Ring extends ArrayList<Ring> {
    private static final long serialVersionUID = 1;
  }

  @Test
  void collectionContractMayBeAReference() {
    var ring = new Ring();
    ring.add(ring);
    Ring copy = XmlForm.TEXT.copy(Ring.class, ring);
    assertThat((Object) copy.get(0)).isSameAs(copy);
  }

  static class Basket {
    private final List<String> items = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public List<String> getItems() {
      return items;
    }

    public Map<String, Integer> getCounts() {
      return counts;
    }
  }

  @ParameterizedTest
  @EnumSource
  void getOnlyCollectionsAreFilledAndHaveNoId(XmlForm form) {
    var basket = new Basket();
    basket.getItems().add("a");
    basket.getCounts().put("k", 1);
    assertThat(form.copy(Basket.class, basket)).usingRecursiveComparison().isEqualTo(basket);
    assertThat(preserved(form, Basket.class, basket)).usingRecursiveComparison().isEqualTo(basket);
    assertThat(new DataContractSerializer<>(Basket.class, XmlForm.REFERENCES).toXml(basket))
        .contains("<Items z:Size=\"1\"");
  }

  static class Defensive {
    private final List<String> items = new ArrayList<>(List.of("a"));

    public List<String> getItems() {
      return new ArrayList<>(items);
    }
  }

  @Test
  void getOnlyCollectionThatIsACopyIsAnError() {
    assertThatThrownBy(() -> XmlForm.TEXT.copy(Defensive.class, new Defensive()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Items", "give it a setter");
  }
}
