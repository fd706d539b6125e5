package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.ContractNamespace;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.internal.text.ClrNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the C# twin of a class lives.
 *
 * @param nesting the simple names of the enclosing classes, and then its own
 */
public record TwinName(String namespace, List<String> nesting, String assembly) {
  /** Asks the settings, then {@code @ContractNamespace}. An assembly defaults to the namespace. */
  public static TwinName of(Class<?> type, DataContractSettings settings) {
    return of(type, settings.clrNames(), null);
  }

  /**
   * Finds the name from explicit ones, or else from {@code @ContractNamespace}.
   *
   * @param clrNames the .NET names of classes and packages, by their Java names
   * @param defaultAssembly for a package that names no assembly, or null to use its namespace
   */
  public static TwinName of(
      Class<?> type, Map<String, String> clrNames, @Nullable String defaultAssembly) {
    FrameworkType stated = type.getAnnotation(FrameworkType.class);
    if (stated != null) {
      return new TwinName("System", List.of(nameOf(stated.value())), "mscorlib");
    }
    Class<?> outer = type.getDeclaringClass();
    TwinName home =
        outer != null
            ? of(outer, clrNames, defaultAssembly)
            : ofPackage(type, clrNames, defaultAssembly);
    String given = clrNames.get(type.getName());
    if (given == null) {
      List<String> nesting = new ArrayList<>(home.nesting);
      nesting.add(ClrNames.of(type));
      return new TwinName(home.namespace, nesting, home.assembly);
    }
    String name = nameIn(given);
    int dot = name.lastIndexOf('.');
    return new TwinName(
        name.substring(0, Math.max(dot, 0)),
        List.of(name.substring(dot + 1).split("\\+", -1)),
        assemblyIn(given, home.assembly));
  }

  private static TwinName ofPackage(
      Class<?> type, Map<String, String> clrNames, @Nullable String defaultAssembly) {
    ContractNamespace home = type.getPackage().getAnnotation(ContractNamespace.class);
    String given = clrNames.get(type.getPackageName());
    boolean mapped = home != null && !home.clrNamespace().equals(DataContract.DEFAULT_NAMESPACE);
    String namespace =
        given != null ? nameIn(given) : mapped ? home.clrNamespace() : type.getPackageName();
    String assembly =
        home != null && !home.assembly().isEmpty()
            ? home.assembly()
            : Objects.requireNonNullElse(defaultAssembly, namespace);
    return new TwinName(
        namespace, List.of(), given == null ? assembly : assemblyIn(given, assembly));
  }

  private static String nameOf(FrameworkType.Kind kind) {
    return switch (kind) {
      case VALUE_TUPLE -> "ValueTuple";
      case DB_NULL -> "DBNull";
      case EXCEPTION -> "Exception";
      default -> "Tuple";
    };
  }

  private static String nameIn(String qualified) {
    return qualified.split(",", 2)[0].strip();
  }

  private static String assemblyIn(String qualified, String byDefault) {
    int comma = qualified.indexOf(',');
    return comma < 0 ? byDefault : qualified.substring(comma + 1).strip();
  }
}
