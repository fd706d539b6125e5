package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationInfo;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ids and member types in a binary document, and several documents in one stream. */
class BinaryStreamsTest {
  @RuntimeSerializable
  static final class Photo {
    byte[] data = {1, 2};
    byte[] missing;
    String name = "a";
    int[] sizes = {3};
    String[] tags = {"t"};
    Object[] things = {4};
    int width = 5;
  }

  record Blob() implements CustomSerializable {
    Blob(SerializationInfo info) {
      this();
    }

    @Override
    public void getObjectData(SerializationInfo info) {
      info.addValue("Data", new byte[] {1, 2});
    }
  }

  private static final String PHOTO_BY_MONO =
      "AAEAAAD/////AQAAAAAAAAAMAgAAADhNLCBWZXJzaW9uPTAuMC4wLjAsIEN1bHR1cmU9bmV1dHJhbCwgUHVibGlj"
          + "S2V5VG9rZW49bnVsbAUBAAAABVBob3RvBwAAAARkYXRhB21pc3NpbmcEbmFtZQVzaXplcwR0YWdzBnRoaW5ncwV3"
          + "aWR0aAcHAQcGBQACAggIAgAAAAkDAAAACgYEAAAAAWEJBQAAAAkGAAAACQcAAAAFAAAADwMAAAACAAAAAgECDwUA"
          + "AAABAAAACAMAAAARBgAAAAEAAAAGCAAAAAF0EAcAAAABAAAACAgEAAAACw==";

  private static final String BLOB_BY_MONO =
      "AAEAAAD/////AQAAAAAAAAAMAgAAADhNLCBWZXJzaW9uPTAuMC4wLjAsIEN1bHR1cmU9bmV1dHJhbCwgUHVibGlj"
          + "S2V5VG9rZW49bnVsbAUBAAAABEJsb2IBAAAABERhdGEHAgIAAAAJAwAAAA8DAAAAAgAAAAIBAgs=";

  /** The first release gave the root and the library the same id, and stated arrays as objects. */
  private static final String PHOTO_BY_FIRST_RELEASE =
      "AAEAAAD/////AQAAAAAAAAAMAQAAADhNLCBWZXJzaW9uPTAuMC4wLjAsIEN1bHR1cmU9bmV1dHJhbCwgUHVibGlj"
          + "S2V5VG9rZW49bnVsbAUBAAAABVBob3RvBwAAAARkYXRhB21pc3NpbmcEbmFtZQVzaXplcwR0YWdzBnRoaW5ncwV3"
          + "aWR0aAICAgICAgAIAQAAAAkCAAAACgYDAAAAAWEJBAAAAAkFAAAACQcAAAAFAAAADwIAAAACAAAAAgECDwQAAAAB"
          + "AAAACAMAAAARBQAAAAEAAAAGBgAAAAF0EAcAAAABAAAACAgEAAAACw==";

  private static final BinaryFormatter<String> STRINGS = new BinaryFormatter<>(String.class);

  @Test
  void idsAndMemberTypesAreThoseOfDotNet() {
    assertThat(named(Photo.class).toBytes(new Photo())).isEqualTo(decoded(PHOTO_BY_MONO));
  }

  @Test
  void customValueIsStatedAsItsOwnType() {
    assertThat(named(Blob.class).toBytes(new Blob())).isEqualTo(decoded(BLOB_BY_MONO));
  }

  @Test
  void documentOfTheFirstReleaseStillReads() {
    assertThat(named(Photo.class).fromBytes(decoded(PHOTO_BY_FIRST_RELEASE)))
        .usingRecursiveComparison()
        .isEqualTo(new Photo());
  }

  @Test
  void eachCallReadsOneDocumentAndLeavesTheRest() throws IOException {
    var in = new ByteArrayInputStream(joined("north", "south", "x".repeat(10_000), "west"));

    assertThat(STRINGS.readObject(in)).isEqualTo("north");
    assertThat(NrbfDocument.read(in).root()).isEqualTo("south");
    assertThat(STRINGS.readObject(in)).hasSize(10_000);
    assertThat(in.readAllBytes()).isEqualTo(STRINGS.toBytes("west"));
    assertRefused("at the end", () -> STRINGS.readObject(in), "no bytes");
  }

  @Test
  void secondDocumentInAnArrayOrAFileIsNotDropped(@TempDir Path folder) throws IOException {
    byte[] two = joined("north", "south");
    Path file = Files.write(folder.resolve("two.bin"), two);

    assertRefused("bytes", () -> STRINGS.fromBytes(two), "several documents", "InputStream");
    assertRefused("file", () -> STRINGS.readObject(file), "several documents");
    assertRefused("outline", () -> NrbfDocument.read(file), "several documents");
  }

  private static byte[] joined(String... values) {
    var out = new ByteArrayOutputStream();
    for (String value : values) {
      STRINGS.writeObject(out, value);
    }
    return out.toByteArray();
  }

  private static <T> BinaryFormatter<T> named(Class<T> type) {
    String name =
        type.getSimpleName() + ", M, Version=0.0.0.0, Culture=neutral, PublicKeyToken=null";
    return new BinaryFormatter<>(
        type, DataContractSettings.builder().clrName(type.getName(), name).build());
  }

  private static byte[] decoded(String base64) {
    return Base64.getDecoder().decode(base64);
  }
}
