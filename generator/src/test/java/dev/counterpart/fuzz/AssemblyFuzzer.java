package dev.counterpart.fuzz;

import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.assembly.AssemblySet;
import dev.counterpart.generator.internal.java.JavaSources;
import dev.counterpart.generator.internal.java.Warnings;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A Jazzer target: any bytes give Java source or a {@code GeneratorException}. Random bytes are
 * rarely an assembly, so an input that is not one is taken as edits to a real one.
 */
public final class AssemblyFuzzer {
  private static final int EDIT_SIZE = 3;
  private static final byte[] SHOP;
  private static final Path FILE;

  static {
    try (InputStream in =
        AssemblyFuzzer.class.getResourceAsStream("/dev/counterpart/generator/shop/Shop.dll")) {
      SHOP = in.readAllBytes();
      Path folder = Files.createTempDirectory("assembly");
      FILE = folder.resolve("Input.dll");
      folder.toFile().deleteOnExit();
      FILE.toFile().deleteOnExit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private AssemblyFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 1 && input[0] == 'M' && input[1] == 'Z') {
      isAccepted(input);
      return;
    }
    byte[] edited = SHOP.clone();
    ByteBuffer edits = ByteBuffer.wrap(input);
    while (edits.remaining() >= EDIT_SIZE) {
      edited[edits.getChar() % edited.length] = edits.get();
    }
    isAccepted(edited);
  }

  /** Runs all of the generator but the writing of files, which would take most of the time. */
  public static boolean isAccepted(byte[] assembly) throws IOException {
    Files.write(FILE, assembly);
    try {
      Model model = Selection.select(List.of(new AssemblySet(List.of(FILE))), List.of());
      return !JavaSources.of(model, null, DateTimeType.LOSSLESS, new Warnings()).isEmpty();
    } catch (GeneratorException e) {
      return false;
    }
  }
}
