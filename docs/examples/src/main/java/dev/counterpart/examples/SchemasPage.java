package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.xml.XmlSchemaProvider;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSchemaSet;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.NonNull;
import org.xml.sax.SAXException;

/** The program of schemas.md. */
public final class SchemasPage {
  @DataContract(name = "Order", namespace = "urn:shop")
  record Order(@DataMember(isRequired = true) @NonNull UUID id, @DataMember Integer count) {}

  record Line(String sku, int count) {}

  /** A type that writes itself. */
  public static final class Weight implements XmlSerializable {
    private int kilograms;

    @XmlSchemaProvider
    public static QName schema(Consumer<String> schemas) {
      schemas.accept(
          """
          <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:units'>
            <complexType name='Mass'><attribute name='kg' type='int'/></complexType>
          </schema>
          """);
      return new QName("urn:units", "Mass");
    }

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeAttribute("kg", Integer.toString(kilograms));
    }

    @Override
    public void readXml(XMLStreamReader reader) {
      kilograms = Integer.parseInt(reader.getAttributeValue(null, "kg"));
    }
  }

  private SchemasPage() {}

  public static void main(String[] args) throws IOException, SAXException {
    String jsonSchema = new JsonSerializer<>(Line.class).exportSchema();
    System.out.println(jsonSchema);

    var xml = new DataContractSerializer<>(Order.class);
    XmlSchemaSet schemas = xml.exportSchema();
    System.out.println(schemas.files().get("shop.xsd"));

    Path folder = Files.createTempDirectory("schemas");
    String document = xml.toXml(new Order(UUID.randomUUID(), 2));
    Path first = schemas.writeTo(folder);
    Schema schema = SchemaFactory.newDefaultInstance().newSchema(first.toFile());
    schema.newValidator().validate(new StreamSource(new StringReader(document)));
    for (String name : schemas.files().keySet()) {
      Files.delete(folder.resolve(name));
    }
    Files.delete(folder);

    System.out.println(new DataContractSerializer<>(Weight.class).exportSchema().files().keySet());
  }
}
