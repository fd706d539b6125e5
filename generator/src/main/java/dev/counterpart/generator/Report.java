package dev.counterpart.generator;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run of the generator did.
 *
 * @param types the number of types that were generated
 * @param files every file of the output, in order, whether or not it had to be written again
 * @param notes decisions that were taken for the user, such as the choice of a serializer
 * @param warnings what could not be carried over to Java, each with its place and what to do
 */
public record Report(int types, List<Path> files, List<String> notes, List<String> warnings) {
  /** Copies the lists. */
  public Report {
    files = List.copyOf(files);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Returns one sentence with the numbers of types, files and warnings. */
  public String summary() {
    return "Generated "
        + count(types, "type")
        + " in "
        + count(files.size(), "file")
        + (warnings.isEmpty() ? "." : ", with " + count(warnings.size(), "warning") + ".");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
