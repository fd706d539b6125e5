package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.core.InvalidContractException;
import java.beans.ConstructorProperties;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import kotlin.Metadata;
import org.junit.jupiter.api.Test;

/** Each class here is what Kotlin's compiler makes of the declaration above it. */
class KotlinClassesTest {
  /** {@code object Pending}. */
  @Metadata
  public static final class Pending {
    public static final Pending INSTANCE = new Pending();

    private Pending() {}
  }

  /** {@code @DataContract object Closed}. */
  @Metadata
  @DataContract
  public static final class Closed {
    public static final Closed INSTANCE = new Closed();

    private Closed() {}
  }

  /** {@code object Counter { var count = 0 }}. */
  @Metadata
  public static final class Counter {
    public static final Counter INSTANCE = new Counter();
    private static int count;

    private Counter() {}

    public int getCount() {
      return count;
    }

    public void setCount(int value) {
      count = value;
    }
  }

  /** {@code class Coded(var isCode: String, internal var secret: Int)}. */
  @Metadata
  public static final class Coded {
    private String isCode;
    private int secret;

    public String isCode() {
      return isCode;
    }

    public void setCode(String code) {
      isCode = code;
    }

    public int getSecret$shop() {
      return secret;
    }

    public void setSecret$shop(int value) {
      secret = value;
    }
  }

  /** {@code class Sized @JsonConstructor constructor(val size: Int = 7)}. */
  @Metadata
  public static final class Sized {
    private final int size;

    @JsonConstructor
    public Sized() {
      this(7);
    }

    @JsonConstructor
    @ConstructorProperties("size")
    public Sized(int size) {
      this.size = size;
    }

    public int getSize() {
      return size;
    }
  }

  @Test
  void objectIsReadAsItsOneInstance() {
    assertThat(Serializer.fromJson("{}", Pending.class)).isSameAs(Pending.INSTANCE);
    assertThat(new DataContractJsonSerializer<>(Pending.class).fromJson("{}"))
        .isSameAs(Pending.INSTANCE);
    assertThat(new DataContractJsonSerializer<>(Closed.class).fromJson("{}"))
        .isSameAs(Closed.INSTANCE);
  }

  @Test
  void objectThatADocumentCouldChangeIsRefused() {
    assertThatThrownBy(() -> new JsonSerializer<>(Counter.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("Kotlin object with a var");
  }

  @Test
  void propertyNamedAsAQuestionIsKeptAndAnInternalOneIsNot() {
    String json = "{\"isCode\":\"x\"}";
    assertThat(Serializer.toJson(Serializer.fromJson(json, Coded.class))).isEqualTo(json);
  }

  @Test
  void markOnTheConstructorWithDefaultsCountsOnce() {
    assertThat(Serializer.fromJson("{\"size\":3}", Sized.class).getSize()).isEqualTo(3);
  }

  @Test
  void memberOfAValueClassIsRefused() throws Exception {
    Class<?> type = withHyphens("ValueClassHolder");
    assertThatThrownBy(() -> new JsonSerializer<>(type))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("count: has a Kotlin value class");
    assertThatThrownBy(() -> new DataContractJsonSerializer<>(type))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("count: has a Kotlin value class");
  }

  /** Loads a class with the hyphen that Kotlin puts in a method's name, and Java cannot. */
  private static Class<?> withHyphens(String name) throws Exception {
    try (InputStream in = KotlinClassesTest.class.getResourceAsStream(name + ".class")) {
      String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      return MethodHandles.lookup()
          .defineClass(
              bytes
                  .replace("Count_", "Count-")
                  .replace(name, name.replace("Holder", "Mangle"))
                  .getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}
