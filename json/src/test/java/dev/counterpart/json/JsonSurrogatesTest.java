package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimap;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.Surrogate;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonSurrogatesTest {
  @SerializedAs(MoneyAsText.class)
  record Money(long cents) {}

  static class MoneyAsText extends Surrogate<Money, String> {
    @Override
    public String toSurrogate(Money money) {
      return money.cents() + "c";
    }

    @Override
    public Money fromSurrogate(String text) {
      return new Money(Long.parseLong(text.replace("c", "")));
    }
  }

  record Amount(long cents, String unit) {}

  static class MoneyAsRecord extends Surrogate<Money, Amount> {
    @Override
    public Amount toSurrogate(Money money) {
      return new Amount(money.cents(), "c");
    }

    @Override
    public Money fromSurrogate(Amount amount) {
      return new Money(amount.cents());
    }
  }

  @Test
  void aTypesSurrogateServesValuesAndKeysInBothDialects() {
    record Prices(Money one, Money none, Map<Money, Money> change) {}
    assertRoundTrip(
        new Prices(new Money(1), null, Map.of(new Money(2), new Money(3))),
        "{'one':'1c','none':null,'change':{'2c':'3c'}}");
    assertThat(new DataContractJsonSerializer<>(Money.class).toJson(new Money(1)))
        .isEqualTo(json("'1c'"));
  }

  @Test
  void aMembersSurrogateWinsOverTheOptionsAndThoseOverTheTypes() {
    record Prices(@SerializedAs(MoneyAsRecord.class) Money own, Money other) {}
    assertRoundTrip(
        new Prices(new Money(1), new Money(2)),
        web().surrogate(Surrogate.of(Money.class, Long.class, Money::cents, Money::new)),
        "{'own':{'cents':1,'unit':'c'},'other':2}");
  }

  static class MultimapAsMap<K, V> extends Surrogate<Multimap<K, V>, Map<K, Collection<V>>> {
    @Override
    public Map<K, Collection<V>> toSurrogate(Multimap<K, V> map) {
      return map.asMap();
    }

    @Override
    public Multimap<K, V> fromSurrogate(Map<K, Collection<V>> map) {
      ImmutableListMultimap.Builder<K, V> builder = ImmutableListMultimap.builder();
      map.forEach(builder::putAll);
      return builder.build();
    }
  }

  @Test
  void aGenericSurrogateTakesItsArgumentsFromWhereItIsUsed() {
    record ByOptions(Multimap<Long, Money> prices) {}
    record ByMember(@SerializedAs(MultimapAsMap.class) Multimap<Long, Money> prices) {}
    Multimap<Long, Money> prices = ImmutableListMultimap.of(1L, new Money(2));
    assertRoundTrip(
        new ByOptions(prices), web().surrogate(new MultimapAsMap<>()), "{'prices':{'1':['2c']}}");
    assertRoundTrip(new ByMember(prices), "{'prices':{'1':['2c']}}");
    assertWrites(prices, web().surrogate(new MultimapAsMap<>()), "{'1':['2c']}");
  }

  @Test
  void aJdkClassesSurrogateServesItsSubclasses() {
    Surrogate<Exception, String> message =
        Surrogate.of(Exception.class, String.class, Exception::getMessage, Exception::new);
    assertWrites(List.of(new IOException("full")), web().surrogate(message), "['full']");
  }

  @Test
  void aSharedValueStaysSharedThroughItsStandIn() {
    record Pair(Money a, Money b) {}
    JsonOptions.Builder options = web().preserveReferences(true).surrogate(new MoneyAsRecord());
    var money = new Money(1);
    String document = "{'$id':'1','a':{'$id':'2','cents':1,'unit':'c'},'b':{'$ref':'2'}}";
    assertWrites(new Pair(money, money), options, document);
    Pair pair = read(document, Pair.class, options);
    assertThat(pair.a()).isEqualTo(money).isSameAs(pair.b());
  }

  @SerializedAs(LinkAsRecord.class)
  static class Link {
    Link next;
  }

  record LinkData(Link next) {}

  static class LinkAsRecord extends Surrogate<Link, LinkData> {
    @Override
    public LinkData toSurrogate(Link link) {
      return new LinkData(link.next);
    }

    @Override
    public Link fromSurrogate(LinkData data) {
      var link = new Link();
      link.next = data.next();
      return link;
    }
  }

  @Test
  void aCycleThroughStandInsIsStillACycle() {
    var link = new Link();
    link.next = link;
    assertFails(() -> Serializer.toJson(link), "$.next", "cycle");
    assertWrites(link, web().ignoreCycles(true), "{'next':null}");
  }

  @Test
  void aSurrogatesFailureHasThePathAndTheCause() {
    assertThat(
            assertFails(() -> read("['1c','free']", Money[].class), "$[1]", "surrogate of Money"))
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @Test
  void aSurrogateThatCannotApplyIsAContractFault() {
    record Wrong(
        @SerializedAs(MoneyAsText.class) int count, @SerializedAs(String.class) Money money) {}
    assertInvalid(
        Wrong.class,
        "Wrong.count",
        "is not a surrogate for int",
        "Wrong.money",
        "needs a subclass of Surrogate");
    assertInvalid(
        Money.class,
        web()
            .surrogate(new MoneyAsRecord())
            .surrogate(Surrogate.of(Amount.class, Money.class, amount -> null, money -> null)),
        "lead back to it");
  }
}
