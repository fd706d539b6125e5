package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.assertForm;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.read;
import static dev.counterpart.xml.XmlDocuments.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.xml.DefaultValue;
import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlAttribute;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members and items that are left out, and elements that are empty. */
class XmlSerializerOptionalContentTest {
  record Sparse(int count, @XmlAttribute int size) {
    public boolean shouldSerializeCount() {
      return count > 0;
    }

    public boolean shouldSerializeSize() {
      return size > 0;
    }
  }

  record Names(@XmlArrayItem(isNullable = false) List<String> strict) {}

  enum Stage {
    OPEN,
    DONE
  }

  record Defaults(
      @DefaultValue("5") int size,
      @DefaultValue("Done") Stage stage,
      @DefaultValue("x") String text,
      int plain) {}

  record Job(String query, int count, List<String> tags, Job next) {}

  record Link(@XmlAttribute(name = "href") String href) {}

  @Test
  void methodDecidesWhetherAMemberIsWritten() {
    assertForm(Sparse.class, new Sparse(0, 0), "<Sparse />");
    assertForm(Sparse.class, new Sparse(1, 2), "<Sparse Size='2'><Count>1</Count></Sparse>");
  }

  @Test
  void schemaMakesSuchAMemberOptional(@TempDir Path folder) {
    var xml = new XmlSerializer<>(Sparse.class);

    new SchemaCheck(xml.exportSchema(), folder).accepts(xml.toXml(new Sparse(0, 0)));
  }

  @Test
  void nullItemThatIsNotNullableIsLeftOutAndNotNillableInTheSchema() {
    assertThat(written(Names.class, new Names(Arrays.asList("a", null))))
        .isEqualTo("<Names><Strict><string>a</string></Strict></Names>");
    assertThat(SchemaCheck.textOf(new XmlSerializer<>(Names.class).exportSchema()))
        .containsOnlyOnce("nillable");
  }

  @Test
  void emptyElementOfAValueTypeIsItsDefault() {
    assertThat(read(Defaults.class, "<Defaults><Size/><Stage></Stage><Text/></Defaults>"))
        .isEqualTo(new Defaults(5, Stage.DONE, "", 0));
    assertThat(read(Defaults.class, "<Defaults><Size> 6 </Size></Defaults>").size()).isEqualTo(6);
    assertUnreadable(Defaults.class, "<Defaults><Plain/></Defaults>", "$.Plain", "empty text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Query", "Count", "Tags", "Next"})
  void soapEncodedReferenceIsNotAnEmptyValue(String member) {
    assertUnreadable(
        Job.class,
        "<Job><" + member + " href='#id1'/></Job>",
        "$." + member,
        "SOAP-encoded",
        "#id1");
    assertUnreadable(
        Job.class,
        "<Job><"
            + member
            + " e:ref='id1' xmlns:e='http://www.w3.org/2003/05/soap-encoding'/></Job>",
        "SOAP-encoded");
  }

  @Test
  void hrefIsDataBesideContentOrWhereAMemberTakesIt() {
    assertThat(read(Job.class, "<Job><Query href='#top'>up</Query></Job>").query()).isEqualTo("up");
    assertForm(Link.class, new Link("#top"), "<Link href='#top' />");
  }
}
