package dev.counterpart.formatters;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.formatters.internal.nrbf.NrbfReader;
import dev.counterpart.formatters.internal.nrbf.Outline;
import dev.counterpart.xml.internal.binary.ByteInput;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * What a {@code BinaryFormatter} file holds: its types, members and values. Nothing has to be
 * declared, and no class is loaded or created.
 *
 * <pre>{@code
 * System.out.println(NrbfDocument.read(Path.of("cache.bin")));
 * }</pre>
 *
 * <p>A value is null, a {@code String}, a {@code byte[]}, an {@link NrbfObject} or the twin of a
 * .NET primitive. An unsigned number comes in the next wider type, and a {@code DateTime} as an
 * {@code Instant} if it is in UTC and else as a {@code LocalDateTime}. A {@code byte[]} is the
 * document's own, not a copy. Bad data is a {@link SerializationException}.
 */
public final class NrbfDocument {
  private final Graph graph;

  private NrbfDocument(Graph graph) {
    this.graph = graph;
  }

  /** Reads a file, within the default limits. */
  public static NrbfDocument read(Path file) {
    return read(file, Limits.DEFAULT);
  }

  /** Reads a file. */
  public static NrbfDocument read(Path file, Limits limits) {
    Objects.requireNonNull(file, "file");
    Objects.requireNonNull(limits, "limits");
    return new NrbfDocument(NrbfReader.read(file, limits, null));
  }

  /** Reads the next document in a stream, within the default limits. The stream stays open. */
  public static NrbfDocument read(InputStream in) {
    return read(in, Limits.DEFAULT);
  }

  /**
   * Reads the next document in a stream and nothing beyond it, as {@link
   * BinaryFormatter#readObject(InputStream)} does. The stream stays open.
   */
  public static NrbfDocument read(InputStream in, Limits limits) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(limits, "limits");
    return new NrbfDocument(NrbfReader.read(ByteInput.exactly(in), limits, null));
  }

  /** Returns the root's value. */
  public Object root() {
    return Objects.requireNonNull(NrbfObject.valueOf(graph.root(), graph));
  }

  /**
   * Returns the objects and arrays that have an id, in the file's order. Structs and enums are
   * found inside them.
   */
  public List<NrbfObject> objects() {
    return graph.nodes().stream()
        .filter(node -> !(node instanceof ScalarNode))
        .map(node -> new NrbfObject(node, graph))
        .toList();
  }

  /** Returns an outline of the whole file for people to read. Long values are cut short. */
  @Override
  public String toString() {
    return Outline.of(graph);
  }
}
