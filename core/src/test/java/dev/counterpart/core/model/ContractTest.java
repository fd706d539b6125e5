package dev.counterpart.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.TypeToken;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ContractTest {
  private static Contract of(TypeToken<?> type) {
    return Contract.of(DataType.of(type));
  }

  private static ObjectContract objectOf(Class<?> type) {
    return (ObjectContract) Contract.of(DataType.of(type));
  }

  static class Base<T> {
    public List<T> items;
    public Base<T> next;
  }

  static class Derived extends Base<@Unsigned Integer> {
    public String zebra;
    public String apple;
  }

  @Test
  void membersComeBaseFirstInTheOrderOfTheirFields() {
    assertThat(objectOf(Derived.class).members())
        .extracting(Member::name)
        .containsExactly("Items", "Next", "Zebra", "Apple");
  }

  @Test
  void aBasesTypeVariablesAreResolvedWithTheirMarks() {
    var items = (ListContract) Contract.of(objectOf(Derived.class).members().get(0).type());
    assertThat(ScalarKind.of(items.itemType())).isEqualTo(ScalarKind.UINT32);
  }

  @Test
  void aRecursiveMemberNamesItsOwnContract() {
    var contract = (ObjectContract) of(new TypeToken<Base<String>>() {});
    assertThat(Contract.of(contract.members().get(1).type())).isSameAs(contract);
  }

  static class Bean {
    @JsonRequired private String url;

    @DataMember
    public String getURL() {
      return url;
    }

    public void setURL(String value) {
      url = value;
    }

    public int getSize() {
      return 1;
    }

    public boolean isEmpty() {
      return false;
    }
  }

  @Test
  void aFieldAndItsAccessorsAreOneMemberUnderTheFieldsName() {
    Member url = objectOf(Bean.class).members().get(0);
    var bean = new Bean();
    url.set(bean, "urn:a");
    assertThat(url.name()).isEqualTo("Url");
    assertThat(url.has(JsonRequired.class) && url.has(DataMember.class)).isTrue();
    assertThat(url.get(bean)).isEqualTo("urn:a");
  }

  @Test
  void accessorsWithNoFieldFollowByName() {
    assertThat(objectOf(Bean.class).members())
        .extracting(Member::name)
        .containsExactly("Url", "Empty", "Size");
  }

  record Holder<T>(Integer boxed, T variable) {}

  @Test
  void aWrapperIsNullableAsAMemberButNotAsATypeArgument() {
    var contract = (ObjectContract) of(new TypeToken<Holder<Integer>>() {});
    assertThat(contract.members())
        .extracting(member -> member.type().isNullable())
        .containsExactly(true, false);
  }

  sealed interface Result<T> {}

  record Many<E>(List<E> all) implements Result<List<E>> {}

  @Test
  void aPermittedSubtypeTakesItsArgumentsFromItsBase() {
    var contract = (ObjectContract) of(new TypeToken<Result<List<UUID>>>() {});
    assertThat(contract.knownTypes()).containsExactly(DataType.of(new TypeToken<Many<UUID>>() {}));
  }

  enum Stage {
    NOT_STARTED,
    @EnumValue(10)
    HTML5_BODY,
    asTyped
  }

  @Test
  void constantsHaveTheirTwinsNamesAndCountOnFromTheLastValue() {
    var contract = (EnumContract) of(TypeToken.of(Stage.class));
    assertThat(contract.constants())
        .extracting(constant -> constant.name() + "=" + constant.number())
        .containsExactly("NotStarted=0", "Html5Body=10", "asTyped=11");
  }

  @Test
  void daysAndMonthsAreNumberedAsInDotNet() {
    var days = (EnumContract) of(TypeToken.of(DayOfWeek.class));
    assertThat(List.of(days.numberOf(DayOfWeek.SUNDAY), days.numberOf(DayOfWeek.MONDAY)))
        .containsExactly(0L, 1L);
    assertThat(((EnumContract) of(TypeToken.of(Month.class))).valueOf(12))
        .isEqualTo(Month.DECEMBER);
  }

  @Flags
  enum Access {
    READ,
    WRITE,
    @EnumValue(3)
    READ_WRITE
  }

  @Test
  void flagsAreReadAsSingleBitsAndOthersAreRefused() {
    var contract = (EnumContract) of(new TypeToken<EnumSet<Access>>() {});
    assertThat(contract.valueOf(3)).isEqualTo(EnumSet.of(Access.READ, Access.WRITE));
    assertThat(contract.valueOf(8)).isNull();
  }

  static final class Counted {
    int initialized = 7;
  }

  @Test
  void anAllocatedObjectRunsNoInitializer() {
    assertThat(((Counted) objectOf(Counted.class).allocator().get()).initialized).isZero();
  }

  @Test
  void aJdkClassWithNoTwinIsAFaultThatNamesTheRemedy() {
    assertThat(objectOf(Thread.class).faults())
        .singleElement()
        .asString()
        .contains("java.lang.Thread", "surrogate");
  }

  @Test
  <T> void aTokenCannotCaptureATypeVariable() {
    assertThatThrownBy(() -> new TypeToken<List<T>>() {})
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("type variable T");
  }
}
