package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.beans.ConstructorProperties;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Classes as Lombok's {@code @Value} and Kotlin's {@code val} make them are read whole, or refused.
 */
class ImmutableClassesTest {
  public static final class Named {
    private final String name;

    public Named() {
      this("none");
    }

    @ConstructorProperties("name")
    public Named(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  public static final class Nameless {
    private final String name;

    public Nameless() {
      this("none");
    }

    public Nameless(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  @DataContract
  public static final class Unmarked {
    private final String name;

    public Unmarked(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }
  }

  public static final class Constant {
    private final String kind = "dog";

    public String getKind() {
      return kind;
    }
  }

  public static final class Frozen {
    private final List<String> tags = List.of();

    public List<String> getTags() {
      return tags;
    }
  }

  @Test
  void constructorThatAloneCanSetAMemberWinsOverTheEmptyOne() {
    assertThat(Serializer.fromJson("{\"name\":\"Ada\"}", Named.class).getName()).isEqualTo("Ada");
  }

  @Test
  void classThatWouldBeReadEmptyIsOnlyWritten() {
    assertThat(Serializer.toJson(new Nameless("Ada"))).isEqualTo("{\"name\":\"Ada\"}");
    assertThatThrownBy(() -> new JsonSerializer<>(Nameless.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("read back empty", "@JsonConstructor");
  }

  @Test
  void dataContractThatWouldBeReadEmptyIsRefused() {
    for (Class<?> type : List.of(Nameless.class, Unmarked.class)) {
      assertThatThrownBy(() -> new DataContractJsonSerializer<>(type))
          .isInstanceOf(InvalidContractException.class)
          .hasMessageContainingAll("read back empty", "@DataMember");
    }
  }

  @Test
  void classWhoseStateNeverVariesIsRead() {
    assertThat(Serializer.fromJson("{\"kind\":\"dog\"}", Constant.class).getKind())
        .isEqualTo("dog");
    assertThat(new DataContractJsonSerializer<>(Constant.class).fromJson("{}").getKind())
        .isEqualTo("dog");
  }

  @Test
  void collectionThatCannotBeFilledNamesTheRemedy() {
    assertThatThrownBy(
            () -> new DataContractJsonSerializer<>(Frozen.class).fromJson("{\"Tags\":[\"a\"]}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("give it a setter, or a mutable collection");
  }
}
