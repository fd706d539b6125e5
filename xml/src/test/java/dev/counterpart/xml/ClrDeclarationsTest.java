package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.ClrName;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.ValueType;
import dev.counterpart.annotations.xml.XmlArray;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.TypeToken;
import dev.counterpart.xml.renamed.Pair;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What C# says in names and syntax, and Java has to say in annotations. */
class ClrDeclarationsTest {
  enum Scheme {
    @ClrName("HTTPs")
    HTTPS
  }

  @ClrName("URL")
  record Url(@ClrName("SKU") String sku, Scheme scheme) {}

  @DataContract
  record Renamed(@ClrName("SKU") @DataMember(name = "code") String sku) {}

  @RuntimeSerializable(autoProperties = true)
  record Stored(@ClrName("ID") int id, @ClrName(field = "countField") int count) {}

  @ValueType
  record Point(int x) {}

  record Line(Point from, Point to) {}

  record Basket(@XmlArray(isOptional = true) List<String> optional, List<String> usual) {}

  @Test
  void dataContractsStartFromTheGivenNames() {
    var xml = new DataContractSerializer<>(Url.class);
    var url = new Url("a", Scheme.HTTPS);
    assertThat(xml.toXml(url))
        .startsWith("<ClrDeclarationsTest.URL ")
        .contains("<SKU>a</SKU><Scheme>HTTPs</Scheme>");
    assertThat(xml.fromXml(xml.toXml(url))).isEqualTo(url);
  }

  @Test
  void xmlSerializerStartsFromTheGivenNames() {
    assertThat(new XmlSerializer<>(Url.class).toXml(new Url("a", Scheme.HTTPS)))
        .contains("<URL ", "<SKU>a</SKU>", "<Scheme>HTTPs</Scheme>");
  }

  @Test
  void aFormatsOwnNameWins() {
    assertThat(new DataContractSerializer<>(Renamed.class).toXml(new Renamed("a")))
        .contains("<code>a</code>");
  }

  @Test
  void aSerializableTypeWritesTheGivenFieldNames() {
    var xml = new DataContractSerializer<>(Stored.class);
    assertThat(xml.toXml(new Stored(1, 2)))
        .contains("<_x003C_ID_x003E_k__BackingField>1<", "<countField>2<");
    assertThat(xml.fromXml(xml.toXml(new Stored(1, 2)))).isEqualTo(new Stored(1, 2));
  }

  @Test
  void aStructIsNeverAReference() {
    var references = DataContractSettings.builder().preserveObjectReferences(true).build();
    var point = new Point(1);
    assertThat(new DataContractSerializer<>(Line.class, references).toXml(new Line(point, point)))
        .contains("<From><X>1</X></From><To><X>1</X></To>");
  }

  @Test
  void aNullableStructHasItsOwnNameAsATypeArgument() {
    var xml = new DataContractSerializer<>(new TypeToken<List<@Nullable Point>>() {});
    assertThat(xml.toXml(Arrays.asList(new Point(1), null))).startsWith("<ArrayOfNullableOf");
  }

  @Test
  void aTupleStaysInTheFrameworksNamespaceWhateverItsPackageSays() {
    var xml = new DataContractSerializer<>(new TypeToken<Pair<Integer, Integer>>() {});
    assertThat(xml.toXml(new Pair<>(1, 2)))
        .startsWith("<TupleOfintint xmlns=\"http://schemas.datacontract.org/2004/07/System\"");
  }

  @Test
  void anOptionalListStaysNullWhenItIsAbsent() {
    assertThat(new XmlSerializer<>(Basket.class).fromXml("<Basket/>"))
        .isEqualTo(new Basket(null, List.of()));
  }
}
