package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.annotations.OptionalField;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The places where a type's own code takes part: surrogates, callbacks and runtime serialization.
 */
class ContractHooksTest {
  static final class Money {
    final long cents;

    Money(long cents) {
      this.cents = cents;
    }
  }

  record Bill(Money price, List<Money> fees, Map<String, Money> taxes, Money tip) {}

  private static final DataContractSettings MONEY_AS_TEXT =
      DataContractSettings.builder()
          .surrogate(
              Surrogate.of(
                  Money.class,
                  String.class,
                  money -> money.cents + "c",
                  text -> new Money(Long.parseLong(text.replace("c", "")))))
          .build();

  @ParameterizedTest
  @EnumSource
  void surrogateStandsInEverywhereAndNeverSeesNull(XmlForm form) {
    var bill = new Bill(new Money(1), List.of(new Money(2)), Map.of("vat", new Money(3)), null);
    assertThat(form.copy(Bill.class, bill, MONEY_AS_TEXT))
        .usingRecursiveComparison()
        .isEqualTo(bill);
    assertThat(new DataContractSerializer<>(Bill.class, MONEY_AS_TEXT).toXml(bill))
        .contains("<a:string>2c</a:string>", "KeyValueOfstringstring", "<Price>1c</Price>");
  }

  @Test
  void surrogatesFailureIsTheCause() {
    var bills = new DataContractSerializer<>(Bill.class, MONEY_AS_TEXT);
    assertThatThrownBy(
            () ->
                bills.fromXml(
                    "<ContractHooksTest.Bill><Price>free</Price></ContractHooksTest.Bill>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("$.Price")
        .hasCauseInstanceOf(NumberFormatException.class);
  }

  @DataContract(name = "Account")
  static class Account {
    @DataMember String currency;
    @DataMember int balance;
    String summary;

    @OnDeserializing
    void setDefaults() {
      currency = "NOK";
    }

    @OnDeserialized
    void check() {
      if (balance < 0) {
        throw new IllegalStateException("overdrawn");
      }
      summary = balance + " " + currency;
    }
  }

  @Test
  void callbacksSetDefaultsAndDeriveState() {
    assertThat(XmlForm.read(Account.class, "<Account><Balance>5</Balance></Account>").summary)
        .isEqualTo("5 NOK");
    assertThatThrownBy(
            () -> XmlForm.read(Account.class, "<Account><Balance>-5</Balance></Account>"))
        .isInstanceOf(SerializationException.class)
        .hasRootCauseMessage("overdrawn");
  }

  @RuntimeSerializable
  static class Legacy {
    private int count = 2;
    @OptionalField private String added = "default";
    private transient int cache = 1;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"count", "Count", "_count", "m_count", "_x003C_Count_x003E_k__BackingField"})
  void runtimeSerializableFieldIsReadUnderAnyUsualName(String name) {
    Legacy legacy =
        XmlForm.read(
            Legacy.class,
            "<ContractHooksTest.Legacy><" + name + ">7</" + name + "></ContractHooksTest.Legacy>");
    assertThat(legacy.count).isEqualTo(7);
    assertThat(legacy.added).isNull();
    assertThat(legacy.cache).isZero();
  }

  @RuntimeSerializable(autoProperties = true)
  record Auto(int count) {}

  @Test
  void autoPropertiesAreWrittenAsBackingFields() {
    assertThat(XmlForm.write(Auto.class, new Auto(1)))
        .contains("<_x003C_Count_x003E_k__BackingField>1<");
    assertThat(XmlForm.TEXT.copy(Auto.class, new Auto(1))).isEqualTo(new Auto(1));
  }

  @DataContract(name = "Bag")
  @KnownType(Auto.class)
  static final class Bag implements CustomSerializable {
    final SerializationInfo values;

    Bag(SerializationInfo values) {
      this.values = values;
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      values.names().forEach(name -> info.addValue(name, values.getValue(name, Object.class)));
    }
  }

  private static SerializationInfo copied(XmlForm form) {
    var info = new SerializationInfo();
    info.addValue("z", 1);
    info.addValue("full name", "n");
    info.addValue("none", null);
    info.addValue("known", new Auto(2));
    return form.copy(Bag.class, new Bag(info)).values;
  }

  @ParameterizedTest
  @EnumSource
  void customSerializableGetsItsValuesBackInOrder(XmlForm form) {
    SerializationInfo info = copied(form);
    assertThat(info.names()).containsExactly("z", "full name", "none", "known");
    assertThat(info.getValue("z", long.class)).isEqualTo(1L);
    assertThat(info.getValue("none", String.class)).isNull();
    assertThat(info.getValue("known", Auto.class)).isEqualTo(new Auto(2));
  }

  @Test
  void valueThatCannotBeGivenIsNamed() {
    SerializationInfo info = copied(XmlForm.TEXT);
    for (String name : List.of("absent", "full name", "none", "known")) {
      assertThatThrownBy(() -> info.getValue(name, int.class))
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("'" + name + "'");
    }
    assertThatThrownBy(() -> info.getValue("z", new TypeToken<List<String>>() {}))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("'z'");
  }
}
