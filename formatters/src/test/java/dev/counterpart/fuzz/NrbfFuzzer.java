package dev.counterpart.fuzz;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.TypeToken;
import dev.counterpart.fixtures.model.Sample;
import dev.counterpart.fixtures.suites.Outcomes;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NrbfDocument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A Jazzer target: any bytes give a value or an error in our own words. */
public final class NrbfFuzzer {
  /** Few enough that a run of nulls does not slow the search. */
  private static final Limits LIMITS = Limits.DEFAULT.withMaxReferences(2000);

  private static final List<String> SEEDS =
      List.of(
          "scalars_have_private_layouts",
          "untyped_collections_hold_any_known_type",
          "generic_collections_have_private_layouts",
          "inherited_fields_name_their_class",
          "cycles_and_shared_objects_are_kept",
          "custom_serializable_lists_its_values",
          "records_twin_structs_and_classes",
          "enums_have_any_underlying_type",
          "rectangular_arrays_read_as_nested",
          "lower_bounds_are_dropped",
          "member_types_may_be_left_out",
          "dates_ignore_the_writers_zone",
          "root_decimal_is_its_words",
          "root_date_is_its_ticks");

  private static BinaryFormatter<Object> anything;

  private NrbfFuzzer() {}

  /** Seeds the corpus, which is the working folder, and makes every seed's types known. */
  public static void fuzzerInitialize() throws IOException, ReflectiveOperationException {
    DataContractSettings.Builder settings =
        DataContractSettings.builder().limits(LIMITS).knownTypes(Sample.class);
    for (String twin : SEEDS) {
      settings.knownTypes(
          (TypeToken<?>) Class.forName("twins." + twin + ".Twin").getField("ROOT").get(null));
      try (InputStream seed =
          NrbfFuzzer.class.getResourceAsStream("/twins/" + twin + "/formatter.bin")) {
        Files.write(Path.of(twin), seed.readAllBytes());
      }
    }
    anything = new BinaryFormatter<>(Object.class, settings.build());
    anything.writeObject(Path.of("sample"), Sample.typical());
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Outcomes.valueOrRefusal(() -> anything.fromBytes(input));
    Outcomes.valueOrRefusal(
        () -> inspect(NrbfDocument.read(new ByteArrayInputStream(input), LIMITS)));
  }

  private static String inspect(NrbfDocument document) {
    document
        .objects()
        .forEach(
            object ->
                Objects.requireNonNull(
                    object.lengths().isEmpty() ? object.members() : object.items()));
    return document.toString();
  }
}
