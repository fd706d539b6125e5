package dev.counterpart.wcf.internal.message;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.cxf.attachment.AttachmentUtil;
import org.apache.cxf.message.Attachment;
import org.jspecify.annotations.Nullable;

/** The MTOM attachments of one message. A reference selects among them, and is never fetched. */
public final class Includes {
  static final QName ELEMENT = new QName("http://www.w3.org/2004/08/xop/include", "Include");

  private final @Nullable Collection<Attachment> attachments;

  /** Filled on first use. Taking each only once keeps a small message from growing. */
  private @Nullable Map<String, Attachment> unused;

  public Includes(@Nullable Collection<Attachment> attachments) {
    this.attachments = attachments;
  }

  /** Returns a reader that reports each reference as the base64 text of its attachment. */
  public XMLStreamReader resolvedIn(XMLStreamReader reader) {
    return attachments == null ? reader : new Resolving(reader);
  }

  private String take(@Nullable String reference) throws XMLStreamException {
    if (unused == null) {
      unused = new HashMap<>();
      for (Attachment attachment : requireNonNull(attachments)) {
        unused.put(attachment.getId(), attachment);
      }
    }
    Attachment found =
        reference != null && reference.startsWith("cid:")
            ? unused.remove(AttachmentUtil.cleanContentId(reference))
            : null;
    if (found == null) {
      throw new SerializationException(
          "an xop:Include refers to an attachment that the message lacks, or has used already");
    }
    try (InputStream in = found.getDataHandler().getInputStream()) {
      return Base64.getEncoder().encodeToString(in.readAllBytes());
    } catch (IOException e) {
      throw new XMLStreamException("an attachment cannot be read", e);
    }
  }

  private final class Resolving extends StreamReaderDelegate {
    private @Nullable String text;

    Resolving(XMLStreamReader reader) {
      super(reader);
    }

    @Override
    public int next() throws XMLStreamException {
      text = null;
      if (super.next() == START_ELEMENT && getName().equals(ELEMENT)) {
        String included = take(getAttributeValue(null, "href"));
        getParent().getElementText();
        text = included;
      }
      return getEventType();
    }

    @Override
    public int getEventType() {
      return text != null ? CHARACTERS : super.getEventType();
    }

    @Override
    public boolean isWhiteSpace() {
      return text != null ? text.isEmpty() : super.isWhiteSpace();
    }

    @Override
    public String getText() {
      return text != null ? text : super.getText();
    }

    @Override
    public char[] getTextCharacters() {
      return text != null ? text.toCharArray() : super.getTextCharacters();
    }

    @Override
    public int getTextStart() {
      return text != null ? 0 : super.getTextStart();
    }

    @Override
    public int getTextLength() {
      return text != null ? text.length() : super.getTextLength();
    }
  }
}
