package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Roslyn's output for {@code shop/Shop.cs}, with the documents that .NET 10 wrote for it. */
class ModernAssemblyTest {
  private static Output shop;

  @BeforeAll
  static void generate(@TempDir Path folder) {
    shop = new Output(Output.from("shop/Shop.dll"), folder);
  }

  static Stream<String[]> documents() throws IOException {
    return Output.documents("shop/documents.tsv");
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("documents")
  void aRecordedDocumentIsWrittenBackUnchanged(String type, String format, String document)
      throws Exception {
    int dot = type.lastIndexOf('.');
    String className = type.substring(0, dot).toLowerCase(Locale.ROOT) + type.substring(dot);
    assertThat(shop.rewrite(className, format, document)).isEqualTo(document);
  }

  @Test
  void aPlainContractIsARecordWithOnlyTheAnnotationsThatItNeeds() throws IOException {
    assertThat(shop.source("shop.contracts.Line"))
        .contains(
            "*/ public record Line(@ClrName(\"SKU\") String sku, @Unsigned short count, Money price) {}");
  }

  @Test
  void anEmptyAbstractBaseIsASealedInterface() throws Exception {
    Class<?> payment = shop.load("shop.contracts.Payment");
    assertThat(payment).isInterface();
    assertThat(payment.getPermittedSubclasses()).hasSize(2).allMatch(Class::isRecord);
  }

  @Test
  void aTypeInACycleIsAClass() throws Exception {
    assertThat(shop.load("shop.contracts.Category").isRecord()).isFalse();
  }

  @Test
  void nullableAnnotationsBecomeJSpecifys() throws IOException {
    assertThat(shop.source("shop.contracts.package-info")).contains("@NullMarked");
    assertThat(shop.source("shop.contracts.Order"))
        .contains(
            "Map<String, @Nullable String> tags",
            "@Nullable Payment payment",
            "@JsonRequired String customerID");
  }

  @Test
  void documentationBecomesJavadocThatCannotEndItsComment() throws IOException {
    assertThat(shop.source("shop.contracts.Order"))
        .contains(
            "An order, as an {@code IStore} keeps it.",
            "*&#47;*.tmp",
            "@param customerID Who pays",
            "@deprecated Use Tags.");
  }

  @Test
  void anActorInterfaceLosesItsPrefixAndItsCancellationTokens() throws IOException {
    assertThat(shop.source("shop.contracts.CartActor"))
        .contains(
            "@ActorInterface(namespace = \"Shop.Contracts\", name = \"ICartActor\")",
            "CompletableFuture<Integer> add(@RemoteName(\"line\") Line line);",
            "CompletableFuture<@Nullable Order> checkout();");
  }

  @Test
  void aConverterIsListedAndMarkedInTheSource() throws IOException {
    assertThat(shop.report.warnings())
        .anyMatch(
            line ->
                line.startsWith(
                    "Shop.Contracts.Paint.Shade: The converter Shop.Contracts.HexConverter"));
    assertThat(shop.source("shop.contracts.Paint")).contains("@param shade TODO: The converter");
  }

  @Test
  void aPatternPicksRootsAndWhatTheyReachFollowsFromTheAssemblyBeside(@TempDir Path folder) {
    assertThat(new Output(Output.from("shop/Shop.dll").types("*.L?ne"), folder).classNames())
        .containsExactly("shop.common.Currency", "shop.common.Money", "shop.contracts.Line");
  }

  @Test
  void thePackageReplacesThePartThatAllNamespacesShare(@TempDir Path folder) {
    var generator = Output.from("shop/Shop.dll").types("*.Line").packageName("com.acme");
    assertThat(new Output(generator, folder).classNames())
        .containsExactly(
            "com.acme.common.Currency", "com.acme.common.Money", "com.acme.contracts.Line");
  }

  @ParameterizedTest
  @CsvSource({"lossless, DateTime", "instant, Instant", "local, LocalDateTime"})
  void aDateTimeBecomesTheChosenType(String choice, String type, @TempDir Path folder)
      throws IOException {
    var generator =
        Output.from("shop/Shop.dll").types("*.Order").dateTime(DateTimeType.named(choice));
    assertThat(new Output(generator, folder).source("shop.contracts.Order"))
        .contains(" " + type + " placed");
  }

  @Test
  void aTypeFromAMissingAssemblyIsListedWithItsMember(@TempDir Path folder) throws Exception {
    Path alone = Files.copy(Output.resource("shop/Shop.dll"), folder.resolve("Shop.dll"));
    var output = new Output(Output.from(alone).types("*.Line"), folder);
    assertThat(output.report.warnings())
        .singleElement()
        .asString()
        .startsWith("Shop.Contracts.Line.Price: The type Shop.Common.Money is in Shop.Common.dll");
    assertThat(output.load("shop.contracts.Line").getRecordComponents()[2].getType())
        .isEqualTo(Object.class);
  }
}
