package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.xml.renamed.Invoice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContractNamesTest {
  private static String rootOf(TypeToken<?> type) {
    String xml = new DataContractSerializer<>(type).toXml(null);
    return xml.substring(1, xml.indexOf(' '));
  }

  @Test
  void packageGivesItsContractsANamespace() {
    assertThat(XmlForm.write(Invoice.class, new Invoice(1)))
        .startsWith("<Invoice xmlns=\"urn:billing\" ");
  }

  @DataContract(name = "Address", namespace = "urn:other")
  record Address(String city) {}

  @DataContract(name = "{1}By{0}")
  record Index<K, V>(K key, V value) {}

  @DataContract(name = "Box{0}{#}")
  record Box<T>(T item) {}

  @Test
  void patternPlacesTheArgumentsAndTheHash() {
    assertThat(rootOf(new TypeToken<Index<Integer, List<String>>>() {}))
        .isEqualTo("ArrayOfstringByint");
    // .NET's hash for a nested type with one argument in urn:other.
    assertThat(rootOf(new TypeToken<Box<Address>>() {})).isEqualTo("BoxAddressFcxaVxz_P");
  }

  @Test
  void nullableArgumentHasItsOwnName() {
    assertThat(rootOf(new TypeToken<List<Optional<Integer>>>() {}))
        .isEqualTo("ArrayOfNullableOfint");
  }

  @DataContract(name = "Odd name")
  record Odd(@DataMember(name = "1st place") int first) {}

  @ParameterizedTest
  @EnumSource
  void namesThatXmlForbidsAreEncoded(XmlForm form) {
    assertThat(XmlForm.write(Odd.class, new Odd(1)))
        .endsWith("</_x0031_st_x0020_place></Odd_x0020_name>");
    assertThat(form.copy(Odd.class, new Odd(1))).isEqualTo(new Odd(1));
  }

  @ParameterizedTest
  @EnumSource
  void rootMayHaveAnotherName(XmlForm form) {
    var settings =
        DataContractSettings.builder().rootName("Root").rootNamespace("urn:root").build();
    assertThat(form.copy(Address.class, new Address("Oslo"), settings))
        .isEqualTo(new Address("Oslo"));
    assertThat(new DataContractSerializer<>(Integer.class, settings).toXml(1))
        .isEqualTo("<Root xmlns=\"urn:root\">1</Root>");
    byte[] usual = form.of(Address.class).toBytes(new Address("Oslo"));
    assertThatThrownBy(() -> form.of(Address.class, settings).fromBytes(usual))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("Root", "Address");
  }

  @CollectionDataContract(
      name = "Stock",
      namespace = "urn:s",
      itemName = "Row",
      keyName = "Sku",
      valueName = "Left")
  static class Stock extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1;
  }

  @Test
  void collectionContractNamesItsParts() {
    var stock = new Stock();
    stock.put("a", 1);
    assertThat(XmlForm.write(Stock.class, stock))
        .endsWith("><Row><Sku>a</Sku><Left>1</Left></Row></Stock>");
    assertThat(XmlForm.TEXT.copy(Stock.class, stock)).isEqualTo(stock);
  }
}
