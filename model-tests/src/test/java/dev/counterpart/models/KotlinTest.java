package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import dev.counterpart.models.kotlin.Account;
import dev.counterpart.models.kotlin.Coded;
import dev.counterpart.models.kotlin.Counter;
import dev.counterpart.models.kotlin.Mixed;
import dev.counterpart.models.kotlin.Order;
import dev.counterpart.models.kotlin.Pending;
import dev.counterpart.models.kotlin.ShortOrder;
import dev.counterpart.models.kotlin.Sized;
import dev.counterpart.models.kotlin.Unsigned;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KotlinTest {
  @ParameterizedTest
  @EnumSource
  void dataClassesRoundTrip(Format format) {
    for (Object value :
        List.of(
            new Order(1, null, "Ada", List.of("pen")),
            new Account("Ada", 5),
            new Mixed("b", 2),
            new Sized(3))) {
      assertThat((Object) format.roundTrip(value.getClass(), value)).isEqualTo(value);
    }
  }

  @Test
  void anAbsentMemberHasItsDefaultArgument() {
    var expected = new Order(7, null, "guest", List.of("none"));
    assertThat(Serializer.fromJson(Serializer.toJson(new ShortOrder(7)), Order.class))
        .isEqualTo(expected);
    assertThat(new DataContractJsonSerializer<>(Order.class).fromJson("{\"Id\":7}"))
        .isEqualTo(expected);
    assertThat(new XmlSerializer<>(Order.class).fromXml("<Order><Id>7</Id></Order>"))
        .isEqualTo(new Order(7, null, "guest", List.of()));
    assertThat(
            new DataContractSerializer<>(Account.class)
                .fromXml("<Account><Owner>Ada</Owner></Account>"))
        .isEqualTo(new Account("Ada", 100));
    assertThat(Serializer.fromJson("{}", Sized.class)).isEqualTo(new Sized(1));
  }

  @Test
  void aNonNullTypeNeverHoldsNull() {
    for (ThrowingCallable reading :
        List.<ThrowingCallable>of(
            () -> Serializer.fromJson("{\"id\":1,\"customer\":null}", Order.class),
            () -> Serializer.fromJson("{}", Account.class),
            () -> new DataContractSerializer<>(Account.class).fromXml("<Account/>"),
            () -> new DataContractJsonSerializer<>(Account.class).fromJson("{\"Owner\":null}"))) {
      assertThatThrownBy(reading)
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("Kotlin type is not nullable");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anObjectIsReadAsItsOneInstance(Format format) {
    assertThat(format.roundTrip(Pending.class, Pending.INSTANCE)).isSameAs(Pending.INSTANCE);
  }

  @ParameterizedTest
  @EnumSource
  void whatReflectionWouldGetWrongIsRefused(Format format) {
    assertThatThrownBy(() -> format.of(Counter.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("Kotlin object with a var");
    assertThatThrownBy(() -> format.of(Unsigned.class))
        .isInstanceOf(InvalidContractException.class);
  }

  @Test
  void aValueClassIsNamedInTheError() {
    assertThatThrownBy(() -> new JsonSerializer<>(Unsigned.class))
        .hasMessageContaining("count: has a Kotlin value class");
  }

  @Test
  void aPropertyNamedAsAQuestionIsKeptAndAnInternalOneIsNot() {
    String json = "{\"isCode\":\"x\"}";
    assertThat(Serializer.toJson(Serializer.fromJson(json, Coded.class))).isEqualTo(json);
  }
}
