package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.XmlSerializable;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

/** Writers are kept between documents, and nothing of one may reach the next. */
class SuccessiveDocumentsTest {
  @DataContract(name = "P", namespace = "")
  record Parcel(int a, Object b) {}

  public static final class Hoarder implements XmlSerializable {
    XMLStreamWriter kept;

    @Override
    public void writeXml(XMLStreamWriter writer) {
      kept = writer;
    }

    @Override
    public void readXml(XMLStreamReader reader) {}
  }

  @Test
  void failedDocumentLeavesNothingForTheNext() {
    var xml = new DataContractSerializer<>(Parcel.class);
    String sound = xml.toXml(new Parcel(1, null));
    assertThatThrownBy(() -> xml.toXml(new Parcel(2, new Hoarder())))
        .isInstanceOf(SerializationException.class);
    assertThat(xml.toXml(new Parcel(1, null))).isEqualTo(sound).contains("<A>1</A>");
  }

  @Test
  void writerThatWasLentCannotWriteIntoALaterDocument() {
    var hoarder = new Hoarder();
    new XmlSerializer<>(Hoarder.class).toXml(hoarder);
    assertThatThrownBy(() -> hoarder.kept.writeCharacters("late"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("only lent");
  }

  @Test
  void oneNameIsWrittenUnderEachPrefixThatItHas() {
    var list = new TypeToken<List<Integer>>() {};
    assertThat(new DataContractSerializer<>(list).toXml(List.of(1))).contains("<int>1</int>");
    var settings = DataContractSettings.builder().knownTypes(list).build();
    assertThat(
            new DataContractSerializer<>(Parcel.class, settings).toXml(new Parcel(0, List.of(1))))
        .contains("<a:int>1</a:int>");
  }
}
