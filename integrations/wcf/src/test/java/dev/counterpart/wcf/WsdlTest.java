package dev.counterpart.wcf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import dev.counterpart.annotations.service.XmlSerializerFormat;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlType;
import java.io.StringReader;
import java.net.URI;
import java.util.List;
import javax.wsdl.Definition;
import javax.wsdl.factory.WSDLFactory;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class WsdlTest {
  @AutoClose final Loopback loopback = new Loopback();

  @ParameterizedTest
  @CsvSource({
    "BASIC_HTTP, <soap:address",
    "WS_HTTP, <wsaw:UsingAddressing",
    "BINARY_HTTP, <msb:BinaryEncoding",
    "MTOM, <wsoma:OptimizedMimeSerialization"
  })
  void aHostDescribesItsOperationsBindingAndAddress(WcfBinding binding, String mark)
      throws Exception {
    URI address = loopback.host(new ShopService(), binding);

    String text = Loopback.get(address + "?wsdl").body();

    Definition wsdl =
        WSDLFactory.newInstance()
            .newWSDLReader()
            .readWSDL(null, new InputSource(new StringReader(text)));
    assertThat(wsdl.getPortType(new QName("urn:shop", "IStore")).getOperations()).hasSize(10);
    assertThat(text)
        .contains(
            mark,
            "location=\"" + address + "\"",
            "urn:shop/IStore/PlaceOutOfStockFault",
            "part=\"FileName\"")
        .contains("name=\"PageOfOrder\"", "name=\"Catalog\"")
        .doesNotContain("schemaLocation");
  }

  @XmlType(namespace = "urn:asmx")
  public static final class Tagged {
    @XmlArrayItem(name = "tag")
    public List<String> tags;
  }

  @ServiceContract(namespace = "urn:asmx")
  @XmlSerializerFormat
  interface Tags {
    @OperationContract
    List<String> of(@MessageParameter(name = "item") Tagged item);
  }

  @Test
  void arraysWithOneNameAndDifferentItemsAreNumbered() throws Exception {
    URI address =
        loopback.host(Tags.class, item -> item.tags, WcfBinding.BASIC_HTTP, WcfSettings.DEFAULT);

    assertThat(Loopback.get(address + "?wsdl").body())
        .contains(
            "name=\"Tags\" type=\"tns:ArrayOfString\"",
            "name=\"OfResult\" type=\"tns:ArrayOfString1\"",
            "complexType name=\"ArrayOfString1\"");
  }

  @Test
  void aBrowserIsToldWhereTheDescriptionIs() throws Exception {
    var response = Loopback.get(loopback.host(new ShopService(), WcfBinding.BASIC_HTTP).toString());

    assertThat(response.statusCode()).isEqualTo(405);
    assertThat(response.body()).contains("?wsdl");
  }
}
