package dev.counterpart.core.internal.clr;

import dev.counterpart.core.internal.datacontract.TwinName;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The name of a .NET type. It is only ever compared with the names of declared types. */
public final class ClrType {
  private static final Pattern QUALIFIED =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+[.+][\\p{L}\\d_.+`]++(\\[|, ?\\p{L})");

  private final String name;
  private final String assembly;
  private final List<ClrType> arguments;
  private final @Nullable ClrType item;
  private final int rank;
  private final String key;

  private ClrType(
      String name, String assembly, List<ClrType> arguments, @Nullable ClrType item, int rank) {
    this.name = name;
    this.assembly = assembly;
    this.arguments = arguments;
    this.item = item;
    this.rank = rank;
    this.key =
        item != null ? item.key + "[]".repeat(rank) : name + joined(argument -> argument.key);
  }

  /** Returns a type that is no array. A generic one's name ends in its arity, as {@code List`1}. */
  public static ClrType of(String name, String assembly, List<ClrType> arguments) {
    return new ClrType(name, assembly, List.copyOf(arguments), null, 0);
  }

  /** Returns a type of .NET's core library. */
  public static ClrType system(String name, ClrType... arguments) {
    return of(name, Framework.MSCORLIB, List.of(arguments));
  }

  /** Reads a name as reflection spells it. */
  public static ClrType parse(String fullName, String assembly) {
    return new ClrTypeParser(fullName).parse(assembly);
  }

  /** Reads a name that may have its assembly after a comma. */
  public static ClrType parseQualified(String qualifiedName) {
    return new ClrTypeParser(qualifiedName).parseQualified();
  }

  /** Returns whether a text has the look of a type's name with its assembly. */
  public static boolean looksQualified(String text) {
    return QUALIFIED.matcher(text).lookingAt();
  }

  /** Returns the name of a class alone, with no type arguments. */
  public static ClrType ofClass(TwinName twin, int arity) {
    String name =
        (twin.namespace().isEmpty() ? "" : twin.namespace() + ".")
            + String.join("+", twin.nesting());
    return of(
        arity == 0 || name.contains("`") ? name : name + "`" + arity,
        twin.assembly().equals("mscorlib") ? Framework.MSCORLIB : twin.assembly(),
        List.of());
  }

  /** Returns the name of the assembly, without its version, culture and key. */
  public String simpleAssembly() {
    return assembly.split(",", 2)[0].strip();
  }

  public ClrType array(int dimensions) {
    return new ClrType(name, assembly, arguments, this, dimensions);
  }

  /** Returns the name with its namespace, less type arguments and array brackets. */
  public String name() {
    return name;
  }

  /** Returns the name less its namespace and any enclosing class. */
  public String simpleName() {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('+')) + 1);
  }

  public String assembly() {
    return assembly;
  }

  /** Returns whether this is of the core library, which documents do not name. */
  public boolean isCore() {
    return assembly.equals(Framework.MSCORLIB);
  }

  public List<ClrType> arguments() {
    return arguments;
  }

  /** Returns the type of an array's items, or null if this is no array. */
  public @Nullable ClrType item() {
    return item;
  }

  /**
   * Returns what reading compares: the name with no assemblies, and {@code [,]} as {@code [][]}.
   */
  public String key() {
    return key;
  }

  /** Returns an array's number of dimensions, or 0 if this is no array. */
  public int rank() {
    return rank;
  }

  public boolean is(ClrType other) {
    return key.equals(other.key);
  }

  /** Returns the name as reflection spells it. */
  public String fullName() {
    return item != null
        ? item.fullName() + "[" + ",".repeat(rank - 1) + "]"
        : name + joined(argument -> "[" + argument.fullName() + ", " + argument.assembly + "]");
  }

  /** Returns the name with no assemblies. */
  @Override
  public String toString() {
    return item != null
        ? item + "[" + ",".repeat(rank - 1) + "]"
        : name + joined(ClrType::toString);
  }

  private String joined(Function<ClrType, String> spelling) {
    return arguments.isEmpty()
        ? ""
        : arguments.stream().map(spelling).collect(Collectors.joining(",", "[", "]"));
  }
}
