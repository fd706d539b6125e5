package dev.counterpart.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.counterpart.benchmarks.model.OrderBean;
import dev.counterpart.benchmarks.model.PlainBean;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;

/** Our XML for one type, written by hand on Woodstox, with none of our checks. */
final class XmlTokens {
  private static final XMLInputFactory READERS = new WstxInputFactory();
  private static final XMLOutputFactory WRITERS = new WstxOutputFactory();
  private static final String HOME = Namespaces.CLR + PlainBean.class.getPackageName();

  private XmlTokens() {}

  static Converter of(Workload workload) {
    boolean plain = workload == Workload.PLAIN;
    return Converter.of(value -> write((List<?>) value, plain), document -> read(document, plain));
  }

  private static byte[] write(List<?> items, boolean plain) throws XMLStreamException {
    var bytes = new ByteArrayOutputStream(4096);
    var out = (XMLStreamWriter2) WRITERS.createXMLStreamWriter(bytes, "UTF-8");
    var spelled = new Spelled();
    start(out, plain ? "ArrayOfPlainBean" : "ArrayOfOrderBean").writeDefaultNamespace(HOME);
    out.writeNamespace("i", Namespaces.INSTANCE);
    for (Object item : items) {
      if (plain) {
        write((PlainBean) item, start(out, "PlainBean"));
      } else {
        write((OrderBean) item, start(out, "OrderBean"), spelled);
      }
      out.writeEndElement();
    }
    out.writeEndElement();
    out.close();
    return bytes.toByteArray();
  }

  private static void write(PlainBean item, XMLStreamWriter2 out) throws XMLStreamException {
    start(out, "Active").writeBoolean(item.isActive());
    next(out, "Age").writeInt(item.getAge());
    next(out, "City").writeCharacters(item.getCity());
    next(out, "Email").writeCharacters(item.getEmail());
    next(out, "Id").writeLong(item.getId());
    next(out, "Name").writeCharacters(item.getName());
    next(out, "Score").writeInt(item.getScore());
    next(out, "Tags").writeNamespace("a", Namespaces.ARRAYS);
    for (String tag : item.getTags()) {
      out.writeStartElement("a", "string", Namespaces.ARRAYS);
      out.writeCharacters(tag);
      out.writeEndElement();
    }
    out.writeEndElement();
  }

  private static void write(OrderBean item, XMLStreamWriter2 out, Spelled spelled)
      throws XMLStreamException {
    start(out, "Customer").writeCharacters(item.getCustomer());
    raw(next(out, "Id"), spelled.write(ScalarKind.GUID, item.getId(), ""));
    raw(next(out, "Placed"), spelled.write(ScalarKind.DATE_TIME_UTC, item.getPlaced(), ""));
    next(out, "Quantity").writeInt(item.getQuantity());
    raw(next(out, "Total"), spelled.write(ScalarKind.DECIMAL, item.getTotal(), ""));
    raw(next(out, "Weight"), spelled.write(ScalarKind.DOUBLE, item.getWeight(), ""));
    out.writeEndElement();
  }

  private static XMLStreamWriter2 start(XMLStreamWriter2 out, String name)
      throws XMLStreamException {
    out.writeStartElement("", name, HOME);
    return out;
  }

  private static XMLStreamWriter2 next(XMLStreamWriter2 out, String name)
      throws XMLStreamException {
    out.writeEndElement();
    return start(out, name);
  }

  private static void raw(XMLStreamWriter2 out, TextBuffer text) throws XMLStreamException {
    out.writeRaw(text.chars(), 0, text.length());
  }

  private static List<Object> read(byte[] document, boolean plain) throws XMLStreamException {
    var in = (XMLStreamReader2) READERS.createXMLStreamReader(new ByteArrayInputStream(document));
    List<Object> items = new ArrayList<>();
    var spelled = new Spelled();
    in.nextTag();
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      items.add(plain ? readPlain(in) : readOrder(in, spelled));
    }
    in.close();
    return items;
  }

  private static PlainBean readPlain(XMLStreamReader2 in) throws XMLStreamException {
    var item = new PlainBean();
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (in.getLocalName()) {
        case "Active" -> item.setActive(in.getElementAsBoolean());
        case "Age" -> item.setAge(in.getElementAsInt());
        case "City" -> item.setCity(in.getElementText());
        case "Email" -> item.setEmail(in.getElementText());
        case "Id" -> item.setId(in.getElementAsLong());
        case "Name" -> item.setName(in.getElementText());
        case "Score" -> item.setScore(in.getElementAsInt());
        default -> {
          item.setTags(new ArrayList<>());
          while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            item.getTags().add(in.getElementText());
          }
        }
      }
    }
    return item;
  }

  private static OrderBean readOrder(XMLStreamReader2 in, Spelled spelled)
      throws XMLStreamException {
    var item = new OrderBean();
    while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
      switch (in.getLocalName()) {
        case "Customer" -> item.setCustomer(in.getElementText());
        case "Id" -> item.setId((UUID) read(ScalarKind.GUID, in, spelled));
        case "Placed" -> item.setPlaced((Instant) read(ScalarKind.DATE_TIME_UTC, in, spelled));
        case "Quantity" -> item.setQuantity(in.getElementAsInt());
        case "Total" -> item.setTotal((BigDecimal) read(ScalarKind.DECIMAL, in, spelled));
        default -> item.setWeight((Double) read(ScalarKind.DOUBLE, in, spelled));
      }
    }
    return item;
  }

  /** Woodstox gives text in two pieces where its buffer ends. */
  private static Object read(ScalarKind kind, XMLStreamReader2 in, Spelled spelled)
      throws XMLStreamException {
    TextBuffer text = spelled.gathered();
    while (in.next() == XMLStreamConstants.CHARACTERS) {
      text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
    }
    return spelled.read(kind, text.chars(), 0, text.length());
  }
}
