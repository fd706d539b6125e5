package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.Limits;
import dev.counterpart.fixtures.model.Link;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NrbfDocumentTest {
  @Test
  void showsTypesMembersAndValues() {
    var root = (NrbfObject) recorded("scalars_have_private_layouts").root();

    assertThat(root.typeName()).isEqualTo("twins.scalars_have_private_layouts.Scalars");
    assertThat(root.assembly()).startsWith("twins, Version=0.0.0.0");
    assertThat(root.members())
        .containsEntry("price", new BigDecimal("-1234.50"))
        .containsEntry("level", (short) 200)
        .containsEntry("port", 65535)
        .containsEntry("size", 4_000_000_000L)
        .containsEntry("huge", new BigInteger("18446744073709551615"))
        .containsEntry("none", null)
        .containsEntry("data", new byte[] {1, 2, -1})
        .containsEntry("span", Duration.parse("-P400DT2H3M4.005S"));
    assertThat(((NrbfObject) root.members().get("absolute")).members())
        .isEqualTo(Map.of("AbsoluteUri", "https://example.com/a?b=c"));
  }

  @Test
  void followsCycles() {
    NrbfDocument document = recorded("cycles_and_shared_objects_are_kept");
    var household = (NrbfObject) document.root();

    assertThat(document.objects()).hasSize(3).startsWith(household);
    assertThat(((NrbfObject) household.items().get(1)).members())
        .containsEntry("household", household)
        .containsEntry("partner", household.items().get(0));
  }

  @Test
  void showsTheShapeOfAnArray() {
    var cells =
        (NrbfObject)
            ((NrbfObject) recorded("lower_bounds_are_dropped").root()).members().get("cells");

    assertThat(cells.typeName()).isEqualTo("System.Int32[,]");
    assertThat(cells.lengths()).containsExactly(1, 2);
    assertThat(cells.lowerBounds()).containsExactly(5, 1);
    assertThat(cells.items()).containsExactly(0, 9);
  }

  @Test
  void outlinesAFileOfUnknownTypes(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("unknown.bin"),
            new Nrbf()
                .object(1, "Shop.Order", "number", "status", "lines", "note")
                .number(7)
                .object(-4, "Shop.Status", "value__")
                .number(2)
                .reference(3)
                .string(5, "a\nb")
                .objectArray(3, 2)
                .reference(1)
                .nothing()
                .end());

    assertThat(NrbfDocument.read(file))
        .hasToString(
            """
        #1 Shop.Order, Shop
          number = 7 (Int32)
          status = Shop.Status
            value__ = 2 (Int32)
          lines = #3
          note = "a\\u000ab"
        #3 System.Object[] of 2
          [0] = #1
          [1] = null
        """);
  }

  @Test
  void outlinesALongChain() {
    byte[] chain = new BinaryFormatter<>(Link.class).toBytes(Link.chain(50_000));

    assertThat(
            NrbfDocument.read(new ByteArrayInputStream(chain), Limits.DEFAULT).toString().lines())
        .hasSize(100_000);
  }

  @Test
  void saysWhenAFileCannotBeReadWithoutItsTypes() {
    assertRefused(
        "untyped",
        () -> recorded("member_types_may_be_left_out"),
        "does not state the types of members",
        "Ticket");
  }

  @Test
  void keepsToTheLimits(@TempDir Path folder) throws IOException {
    byte[] chain = new BinaryFormatter<>(Link.class).toBytes(Link.chain(3));

    assertRefused(
        "3",
        () ->
            NrbfDocument.read(new ByteArrayInputStream(chain), Limits.DEFAULT.withMaxReferences(2)),
        "maxReferences of 2");
    Path file = Files.write(folder.resolve("chain.bin"), chain);
    assertRefused(
        "file",
        () -> NrbfDocument.read(file, Limits.DEFAULT.withMaxReferences(2)),
        "maxReferences of 2");
  }

  private static NrbfDocument recorded(String twin) {
    try (InputStream in =
        NrbfDocumentTest.class.getResourceAsStream("/twins/" + twin + "/formatter.bin")) {
      return NrbfDocument.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
