package dev.counterpart.generator.internal.cli;

import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.Generator;
import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.Report;
import dev.counterpart.generator.SchemaSerializer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The command. It exits with 0 on success, 1 for bad input and 2 for bad arguments. */
@Command(
    name = "counterpart-generator",
    description = "Writes the Java twins of the types in .NET assemblies, WSDL and XSD.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  java -jar counterpart-generator.jar Shop.Contracts.dll --out src/main/java",
      "  java -jar counterpart-generator.jar Shop.dll --types 'Shop.Orders.*' --out src/main/java",
      "  java -jar counterpart-generator.jar service.wsdl --out src/main/java --package com.acme",
      "  java -jar counterpart-generator.jar a.xsd b.xsd --serializer xml --out src/main/java"
    })
public final class Main {
  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "A .NET assembly, a WSDL or an XSD. The last two may be URLs.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "The root folder of the Java sources.")
  private Path out = Path.of("");

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package that replaces the part which all the namespaces share.")
  private @Nullable String packageName;

  @Option(
      names = "--types",
      paramLabel = "GLOB",
      description =
          "Full .NET names of the types to generate, with all that they reach. It may be repeated."
              + " The default is every public data type.")
  private List<String> types = new ArrayList<>();

  @Option(
      names = "--serializer",
      paramLabel = "NAME",
      description =
          "For schemas: data-contract or xml. The default, auto, takes the first if they fit it.")
  private SchemaSerializer serializer = SchemaSerializer.AUTO;

  @Option(
      names = "--date-time",
      paramLabel = "TYPE",
      description = "What a DateTime becomes: lossless (the default), instant or local.")
  private DateTimeType dateTime = DateTimeType.LOSSLESS;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this text.")
  private boolean help;

  private Main() {}

  public static void main(String[] args) {
    var main = new Main();
    CommandLine command =
        new CommandLine(main)
            .setExpandAtFiles(false)
            .registerConverter(SchemaSerializer.class, converter(SchemaSerializer::named))
            .registerConverter(DateTimeType.class, converter(DateTimeType::named));
    System.exit(main.run(command, args));
  }

  private int run(CommandLine command, String[] args) {
    try {
      command.parseArgs(args);
      if (help) {
        command.usage(System.out);
        return 0;
      }
      Report report = generator().generate(out);
      report.warnings().forEach(warning -> System.err.println("warning: " + warning));
      report.notes().forEach(System.out::println);
      System.out.println(report.summary());
      return 0;
    } catch (CommandLine.ParameterException e) {
      System.err.println("error: " + e.getMessage() + "; --help lists the options");
      return 2;
    } catch (GeneratorException e) {
      System.err.println("error: " + e.getMessage());
      return 1;
    }
  }

  private Generator generator() {
    Generator.Builder builder = Generator.builder().serializer(serializer).dateTime(dateTime);
    inputs.forEach(builder::input);
    types.forEach(builder::types);
    if (packageName != null) {
      builder.packageName(packageName);
    }
    return builder.build();
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (GeneratorException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
