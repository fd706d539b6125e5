package dev.counterpart.maven;

import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.Generator;
import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.Report;
import dev.counterpart.generator.SchemaSerializer;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Generates Java source from .NET assemblies, WSDL and XSD, and adds it to the compilation. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  /**
   * The assemblies, WSDLs and XSDs. A path starts at the project's folder; a schema may be a URL.
   */
  @Parameter(required = true)
  private List<String> inputs;

  /** Patterns of the full .NET names to generate. The default is every public data type. */
  @Parameter private List<String> types = List.of();

  /** The package that replaces the part which all the namespaces share. */
  @Parameter private @Nullable String packageName;

  /** The serializer for the types of schemas: auto, data-contract or xml. */
  @Parameter(defaultValue = "auto")
  private String serializer;

  /** What a DateTime becomes: lossless, instant or local. */
  @Parameter(defaultValue = "lossless")
  private String dateTime;

  /** The folder for the sources. Generated files that the inputs no longer give are deleted. */
  @Parameter(
      defaultValue =
          "${project.build.directory}/generated-sources/counterpart-${mojoExecution.executionId}")
  private File outputDirectory;

  /** Whether the build fails if something in the inputs cannot be carried over to Java. */
  @Parameter private boolean failOnWarning;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  /** Makes the goal, whose parameters Maven then sets. */
  public GenerateMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    Report report;
    try {
      report = generator().generate(outputDirectory.toPath());
    } catch (GeneratorException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    report.warnings().forEach(getLog()::warn);
    report.notes().forEach(getLog()::info);
    getLog().info(report.summary());
    if (failOnWarning && !report.warnings().isEmpty()) {
      throw new MojoFailureException(
          "Some of the input was not carried over, and failOnWarning is set: "
              + report.warnings().get(0));
    }
    project.addCompileSourceRoot(outputDirectory.getPath());
  }

  private Generator generator() {
    Generator.Builder builder =
        Generator.builder()
            .serializer(SchemaSerializer.named(serializer))
            .dateTime(DateTimeType.named(dateTime))
            .removeStale(true);
    Path home = project.getBasedir().toPath();
    for (String input : inputs) {
      if (input == null || input.isBlank()) {
        throw new GeneratorException("an <input> is empty; give a path or a URL");
      }
      builder.input(input.contains("://") ? input : home.resolve(input).toString());
    }
    types.forEach(builder::types);
    if (packageName != null) {
      builder.packageName(packageName);
    }
    return builder.build();
  }
}
