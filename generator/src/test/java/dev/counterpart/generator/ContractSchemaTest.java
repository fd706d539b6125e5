package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractSchemaTest {
  private static final String NAMESPACES =
      " xmlns=\"urn:shop\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"";
  private static final String ARRAYS =
      " xmlns:a=\"http://schemas.microsoft.com/2003/10/Serialization/Arrays\"";

  private static Output shop;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    shop = new Output(Output.from("schemas/contracts.xsd"), folder);
  }

  @Test
  void aSchemaThatFitsGetsDataContractsAndNoClassForTheFrameworksCollections() {
    assertThat(shop.report.notes()).containsExactly("The types are for DataContractSerializer.");
    assertThat(shop.classNames())
        .containsExactly(
            "shop.Box",
            "shop.Card",
            "shop.Employee",
            "shop.Notes",
            "shop.Order",
            "shop.Payment",
            "shop.Shelf",
            "shop.Stage");
  }

  @Test
  void membersKeepTheSchemasOrderAndAnOmittedDefault() throws Exception {
    assertWrittenBack(
        "Order",
        "<Order"
            + NAMESPACES
            + "><Id>a06ced64-4f42-48ad-84dd-46ae6a7e333d</Id><Stage>on-hold</Stage>"
            + ("<Counts"
                + ARRAYS
                + "><a:KeyValueOfstringint><a:Key>k</a:Key><a:Value>1</a:Value></a:KeyValueOfstringint></Counts>")
            + ("<Labels" + ARRAYS + "><a:string>x</a:string></Labels></Order>"));
    assertThat(shop.source("shop.Order"))
        .contains("Map<String, Integer> counts", "String firstName", "What a customer asked for.");
  }

  @Test
  void anEnumHasItsNumbers() throws Exception {
    assertThat(shop.rewrite("shop.Stage", "dcjs.json", "5")).isEqualTo("5");
  }

  @Test
  void aTypeWithIdsKeepsReferences() throws Exception {
    assertWrittenBack(
        "Employee",
        "<Employee z:Id=\"i1\""
            + NAMESPACES
            + " xmlns:z=\"http://schemas.microsoft.com/2003/10/Serialization/\"><Manager z:Ref=\"i1\"/></Employee>");
  }

  @Test
  void anExtensionIsAKnownSubtype() throws Exception {
    assertWrittenBack(
        "Payment", "<Payment i:type=\"Card\"" + NAMESPACES + "><Last4>4242</Last4></Payment>");
  }

  @Test
  void aCollectionWithItsOwnNamesKeepsThem() throws Exception {
    assertWrittenBack("Notes", "<Notes" + NAMESPACES + "><Note>a</Note></Notes>");
  }

  @Test
  void theInstancesOfAGenericTypeShareOneDeclaration() throws IOException {
    assertThat(shop.source("shop.Box")).contains("record Box<T>(@Nullable T content, int size)");
  }

  @Test
  void aMemberOfAnyTypeMayHoldAnyOfTheSchemasTypes() throws Exception {
    assertWrittenBack(
        "Shelf",
        "<Shelf"
            + NAMESPACES
            + "><Anything i:type=\"BoxOfint\"><Content>1</Content><Size>2</Size></Anything><Number i:nil=\"true\"/><Text i:nil=\"true\"/></Shelf>");
  }

  @Test
  void theChoiceOfSerializerCanBeOverridden(@TempDir Path folder) throws Exception {
    var output =
        new Output(Output.from("schemas/contracts.xsd").serializer(SchemaSerializer.XML), folder);
    assertThat(
            output.rewrite(
                "shop.Card", "xmlser.xml", "<Card><Last4 xmlns='urn:shop'>1</Last4></Card>"))
        .contains("<Last4 xmlns=\"urn:shop\">1</Last4>");
  }

  private static void assertWrittenBack(String type, String document) throws Exception {
    assertThat(shop.rewrite("shop." + type, "dcs.xml", document)).isEqualTo(document);
  }
}
