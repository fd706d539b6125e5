package dev.counterpart.xml.internal.text;

import dev.counterpart.core.internal.io.Encoding;
import dev.counterpart.core.internal.text.Errors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the encoding of XML bytes: by their mark, or else by their declaration. */
final class XmlDecoding {
  private static final int LONGEST_DECLARATION = 256;
  private static final byte[] OPENING = "<?xm".getBytes(StandardCharsets.US_ASCII);

  private XmlDecoding() {}

  static Reader decode(byte[] document) {
    return encodingOf(document).decode(document, null);
  }

  static Reader decode(InputStream in) throws IOException {
    var head = new ByteArrayOutputStream();
    head.write(in.readNBytes(Encoding.HEAD_LENGTH));
    if (Arrays.equals(head.toByteArray(), OPENING)) {
      for (int next = 0;
          next != '>' && head.size() < LONGEST_DECLARATION && (next = in.read()) >= 0; ) {
        head.write(next);
      }
    }
    byte[] bytes = head.toByteArray();
    return encodingOf(bytes).decode(bytes, in);
  }

  static Encoding encodingOf(byte[] head) {
    Encoding detected = Encoding.detect(head);
    if (head.length < OPENING.length
        || !Arrays.equals(head, 0, OPENING.length, OPENING, 0, OPENING.length)) {
      return detected;
    }
    Matcher declared =
        Declaration.ENCODING.matcher(
            new String(
                head, 0, Math.min(head.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1));
    if (!declared.lookingAt()) {
      return detected;
    }
    String name = declared.group(1);
    // These bytes are single, whatever they claim: .NET's StringWriter always declares utf-16.
    if (name.regionMatches(true, 0, "utf", 0, 3) || name.equalsIgnoreCase("unicode")) {
      return detected;
    }
    try {
      return new Encoding(Charset.forName(name), 0);
    } catch (IllegalArgumentException e) {
      throw Errors.misspelled("the name of an encoding that this JVM has", name);
    }
  }

  /** Compiled when the first declaration is met. */
  private static final class Declaration {
    static final Pattern ENCODING =
        Pattern.compile("<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
  }
}
