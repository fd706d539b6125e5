package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.input;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.annotations.OnSerialized;
import dev.counterpart.annotations.OnSerializing;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonMembersTest {
  static class Bean {
    public static int shared = 1;
    public transient int cache = 2;
    private boolean open;
    private String url;
    private int unseen;

    @JsonPropertyName("pin")
    private int secret;

    String password;

    public boolean isOpen() {
      return open;
    }

    public void setOpen(boolean open) {
      this.open = open;
    }

    public String getURL() {
      return url;
    }

    public Bean setURL(String url) {
      this.url = url;
      return this;
    }

    public void setPassword(String password) {
      this.password = password;
    }

    public int getDoubled() {
      return secret * 2;
    }
  }

  @Test
  void aBeansMembersAreItsPublicAccessorsAndWhatOptsIn() {
    Bean bean =
        read(
            "{'open':true,'url':'u','pin':4,'password':'p','doubled':1,'unseen':1,'cache':9}",
            Bean.class);
    assertWrites(bean, "{'open':true,'url':'u','pin':4,'doubled':8}");
    assertThat(List.of(bean.password, bean.unseen, bean.cache)).isEqualTo(List.of("p", 0, 2));
  }

  static class Entity<K> {
    public K id;
    public List<K> related;
  }

  static class Named<K, N> extends Entity<K> {
    public N[] names;
  }

  static final class Customer extends Named<Long, UUID> {
    public int rank;
  }

  @Test
  void inheritedMembersFollowTheSubclassesAndHaveItsTypeArguments() {
    Customer customer =
        rewrite(
            "{'rank':1,'names':['00000000-0000-0000-0000-000000000001'],'id':2,'related':[3]}",
            Customer.class);
    assertThat(customer.names).containsExactly(new UUID(0, 1));
    assertThat(customer.id).isEqualTo(2L);
    assertThat(customer.related).containsExactly(3L);
  }

  private record Tree<T>(T value, List<Tree<T>> children) {}

  @Test
  void aPrivateRecursiveGenericRecordRoundTrips() {
    Tree<LocalDate> tree =
        rewrite(
            "{'value':null,'children':[{'value':'2024-02-29','children':[]}]}",
            new TypeToken<Tree<LocalDate>>() {});
    assertThat(tree.children().get(0).value()).isEqualTo(LocalDate.of(2024, 2, 29));
  }

  @DataContract
  static final class Sealed {
    @DataMember private final String name;
    @DataMember private final List<Integer> marks;

    Sealed(StringBuilder source, int mark) {
      name = source.toString();
      marks = List.of(mark);
    }
  }

  @Test
  void aDataContractsFinalFieldsAreSetWithNoUsableConstructor() {
    assertThat(rewrite("{'name':'n','marks':[1]}", Sealed.class))
        .usingRecursiveComparison()
        .isEqualTo(new Sealed(new StringBuilder("n"), 1));
  }

  static class Stamped {
    public final String kind = String.valueOf(7);
  }

  @Test
  void aPlainFinalFieldIsOnlyWritten() {
    assertWrites(read("{'kind':'other'}", Stamped.class), "{'kind':'7'}");
  }

  @Test
  void aRecordsConstructorValidates() {
    record Age(int years) {
      Age {
        if (years < 0) {
          throw new IllegalArgumentException("negative");
        }
      }
    }
    assertThat(assertFails(() -> read("[{'years':-1}]", Age[].class), "$[0]", "negative"))
        .hasCauseInstanceOf(IllegalArgumentException.class);
  }

  static class Watched {
    final List<String> calls = new ArrayList<>();
    public int value;

    @OnSerializing
    private void serializing() {
      calls.add("serializing " + value++);
    }

    @OnSerialized
    private void serialized() {
      calls.add("serialized " + value++);
    }

    @OnDeserializing
    private void deserializing() {
      calls.add("deserializing " + value);
    }

    @OnDeserialized
    private void deserialized() {
      calls.add("deserialized " + value);
    }
  }

  static class WatchedMore extends Watched {
    @OnDeserialized
    private void afterwards() {
      calls.add("subclass");
    }
  }

  @Test
  void theFourCallbacksSurroundTheMembersBaseFirst() {
    WatchedMore watched = read("{'value':5}", WatchedMore.class);
    assertWrites(watched, "{'value':6}");
    assertThat(watched.calls)
        .containsExactly(
            "deserializing 0", "deserialized 5", "subclass", "serializing 5", "serialized 6");
  }

  @Test
  void aCallbacksFailureHasThePath() {
    record Range(int from, int to) {
      @OnDeserialized
      void check() {
        if (from > to) {
          throw new SerializationException("from is after to");
        }
      }
    }
    assertFails(
        () -> read("{'k':{'from':2,'to':1}}", new TypeToken<Map<String, Range>>() {}),
        "$.k",
        "from is after to");
  }

  @Test
  void everyRouteReadsTheSame(@TempDir Path folder) throws IOException {
    var type = new TypeToken<List<String>>() {};
    var serializer = new JsonSerializer<>(type, web().relaxedEscaping(true).build());
    List<String> value = List.of("é日");
    Path file = folder.resolve("value.json");
    serializer.writeObject(file, value);
    String text = Files.readString(file);
    assertThat(text).isEqualTo(json("['é日']"));
    assertThat(
            List.of(
                Serializer.fromJson(text, type),
                Serializer.fromJson(file, type),
                Serializer.fromJson(serializer.toBytes(value), type),
                Serializer.fromJson(input(text), type),
                Serializer.fromJson(new StringReader(text), type)))
        .containsOnly(value);
    assertThat(serializer.fromJson("null")).isNull();
    assertWrites(null, "null");
  }
}
