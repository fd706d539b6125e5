package dev.counterpart.generator;

import dev.counterpart.generator.internal.io.OutputFolder;
import dev.counterpart.generator.internal.java.JavaSources;
import dev.counterpart.generator.internal.java.Warnings;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Writes the Java twins of the types in .NET assemblies, WSDL files and XML schemas. It needs no
 * .NET, and runs none of an assembly's code. A generator is immutable.
 *
 * <pre>{@code
 * Report report = Generator.builder().input("Shop.dll").build().generate(Path.of("src/main/java"));
 * }</pre>
 */
public final class Generator {
  private final List<String> inputs;
  private final List<String> types;
  private final @Nullable String packageName;
  private final SchemaSerializer serializer;
  private final DateTimeType dateTime;
  private final boolean removeStale;

  private Generator(Builder builder) {
    inputs = List.copyOf(builder.inputs);
    types = List.copyOf(builder.types);
    packageName = builder.packageName;
    serializer = builder.serializer;
    dateTime = builder.dateTime;
    removeStale = builder.removeStale;
  }

  /** Returns a builder with no input and the default settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Writes the source files under a folder, which is created if need be. The same input always
   * gives the same bytes, and a file that already has them is left alone.
   *
   * @throws GeneratorException if an input cannot be read or used, if a file that the generator did
   *     not write or a package from another input is in the way, or if the folder cannot be
   *     written. In the first two cases the folder is unchanged.
   */
  public Report generate(Path folder) {
    List<String> notes = new ArrayList<>();
    Model model = Selection.select(Inputs.open(inputs, serializer, notes::add), types);
    var warnings = new Warnings();
    Map<String, String> sources = JavaSources.of(model, packageName, dateTime, warnings);
    var output = new OutputFolder(folder);
    if (!removeStale) {
      output.checkPackages(sources);
    }
    List<Path> files = output.write(sources);
    if (removeStale) {
      output.removeAllBut(files);
    }
    return new Report(model.types().size(), files, notes, warnings.lines());
  }

  /** Collects a generator's inputs and settings. */
  public static final class Builder {
    private final List<String> inputs = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private @Nullable String packageName;
    private SchemaSerializer serializer = SchemaSerializer.AUTO;
    private DateTimeType dateTime = DateTimeType.LOSSLESS;
    private boolean removeStale;

    private Builder() {}

    /**
     * Adds the path of an assembly, a WSDL or an XSD, or the HTTP or HTTPS address of a WSDL or an
     * XSD. What an address imports is fetched too, but only from the same host.
     */
    public Builder input(String pathOrUrl) {
      inputs.add(Objects.requireNonNull(pathOrUrl, "pathOrUrl"));
      return this;
    }

    /**
     * Adds a pattern of full .NET names, in which {@code *} is any text and {@code ?} any
     * character. The types that match are generated with all that they reach. With no pattern,
     * every public data type is.
     */
    public Builder types(String glob) {
      types.add(Objects.requireNonNull(glob, "glob"));
      return this;
    }

    /**
     * Sets the package that replaces the part which all the namespaces share.
     *
     * @throws GeneratorException if it is not the name of a Java package
     */
    public Builder packageName(String name) {
      if (!SourceVersion.isName(name)) {
        throw new GeneratorException(
            "\"" + name + "\" is not the name of a Java package; use one such as com.acme.shop");
      }
      packageName = name;
      return this;
    }

    /** Sets the serializer for the types of schemas. The default is to choose. */
    public Builder serializer(SchemaSerializer serializer) {
      this.serializer = Objects.requireNonNull(serializer, "serializer");
      return this;
    }

    /** Sets what a {@code DateTime} becomes. The default is the lossless type. */
    public Builder dateTime(DateTimeType dateTime) {
      this.dateTime = Objects.requireNonNull(dateTime, "dateTime");
      return this;
    }

    /**
     * Sets whether generated files that this run does not produce are deleted from the folder. It
     * is off by default, since several runs may share a folder.
     */
    public Builder removeStale(boolean removeStale) {
      this.removeStale = removeStale;
      return this;
    }

    /**
     * Returns the generator.
     *
     * @throws GeneratorException if there is no input
     */
    public Generator build() {
      if (inputs.isEmpty()) {
        throw new GeneratorException("there is no input; give an assembly, a WSDL or an XSD");
      }
      return new Generator(this);
    }
  }
}
