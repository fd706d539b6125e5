package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.xml.XmlAnyAttribute;
import dev.counterpart.annotations.xml.XmlAnyElement;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlNamespaceDeclarations;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.XmlSerializerSettings;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** The program of editing-files.md. */
public final class EditingFilesPage {
  @XmlRoot(name = "project")
  record Project(
      @XmlAttribute(name = "version") int version,
      @XmlAnyAttribute Map<QName, String> otherAttributes,
      @XmlNamespaceDeclarations Map<String, String> prefixes,
      @XmlElement(name = "step") List<Step> steps,
      @XmlAnyElement List<Element> otherElements) {}

  @XmlInclude(
      value = {},
      fallbackType = OtherStep.class)
  sealed interface Step {}

  record Copy(@XmlAttribute(name = "to") String to) implements Step {}

  record OtherStep(
      @XmlAnyAttribute Map<QName, String> attributes, @XmlAnyElement List<Element> elements)
      implements Step {}

  @DataContract(name = "Person", namespace = "urn:people")
  record Person(String name, int age) {}

  record Options(int retries, @JsonExtensionData Map<String, Object> others) {}

  private EditingFilesPage() {}

  public static void main(String[] args) {
    String document =
        """
        <?xml version="1.0"?>
        <project xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1" owner="ann">
          <step xsi:type="Copy" to="out" />
          <step xsi:type="Sign" key="k1" />
          <report total="3" failed="0" />
        </project>""";

    var settings =
        XmlSerializerSettings.builder()
            .xmlDeclaration("<?xml version=\"1.0\"?>")
            .prefix("", "")
            .build();
    var xml = new XmlSerializer<>(Project.class, settings);
    Project old = xml.fromXml(document);
    var edited =
        new Project(2, old.otherAttributes(), old.prefixes(), old.steps(), old.otherElements());
    System.out.println(xml.toXml(edited));

    var options = Serializer.fromJson("{\"retries\":1,\"proxy\":{\"port\":80}}", Options.class);
    System.out.println(Serializer.toJson(new Options(5, options.others())));

    var strict = DataContractSettings.builder().strict(true).build();
    try {
      new DataContractSerializer<>(Person.class, strict)
          .fromXml("<Person xmlns='urn:people'><Name>A</Name><Age>3</Age></Person>");
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
