package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.XmlFragments;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.w3c.dom.Node;

/** Gives data-contract JSON the XML that it holds as a string. */
public final class TextFragments implements XmlFragments {
  @Override
  public String write(XmlShape shape, Object value, Limits limits) {
    var bytes = new ByteArrayOutputStream();
    var out = new XmlOutput(new TextXmlSink(bytes, limits), false);
    if (shape.isElement()) {
      DomElements.write((Node) value, out, limits);
    } else {
      out.startElement(shape.rootName().getLocalPart(), shape.rootName().getNamespaceURI());
      XmlContent.write(shape, value, out, limits);
      out.endElement();
    }
    out.finish();
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Override
  public Object read(XmlShape shape, String xml, Limits limits) {
    XmlInput in = TextXml.within(limits).open(xml);
    // The parser refuses a document with no element, or with two.
    in.nextElement();
    Object value =
        shape.isElement()
            ? shape.fromElement(DomElements.read(in))
            : XmlContent.read(shape, in, limits);
    in.nextElement();
    return value;
  }
}
