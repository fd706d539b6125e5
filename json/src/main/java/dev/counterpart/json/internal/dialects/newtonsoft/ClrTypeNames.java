package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.TwinName;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.json.internal.rules.Settings;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;

/**
 * Gives Java types the names that Json.NET writes. .NET's own types have the assemblies of .NET
 * Framework, which later versions resolve too.
 */
final class ClrTypeNames {
  private static final String CORE = "mscorlib";
  private static final String GENERIC = "System.Collections.Generic.";
  private static final String READ_ONLY = "System.Collections.ObjectModel.ReadOnly";

  /** The types that the formatters have no name for, or another one. */
  static final Map<Class<?>, ClrType> NEWER_TYPES =
      Map.of(
          LocalDate.class, plain("System.DateOnly", "System.Private.CoreLib"),
          LocalTime.class, plain("System.TimeOnly", "System.Private.CoreLib"),
          BigInteger.class, plain("System.Numerics.BigInteger", "System.Numerics"));

  private final Settings settings;
  private final Map<String, String> given = new HashMap<>();

  ClrTypeNames(Settings settings) {
    this.settings = settings;
    settings.typeNames.forEach((type, name) -> given.put(type.getName(), name));
  }

  static String qualified(ClrType type) {
    return type.fullName() + ", " + type.assembly();
  }

  ClrType of(DataType type) {
    Contract contract = settings.contractOf(type);
    if (contract instanceof OptionalContract optional) {
      return of(optional.valueType());
    }
    ClrType newer = NEWER_TYPES.get(type.rawClass());
    if (newer == null
        && contract instanceof CustomContract custom
        && !given.containsKey(type.rawClass().getName())) {
      return of(custom.surrogateType().withNullable(type.isNullable()));
    }
    ClrType name = newer != null ? newer : nameOf(contract);
    return type.isNullable() && (newer != null || contract.isValueType())
        ? ClrType.of(Framework.NULLABLE, CORE, List.of(name))
        : name;
  }

  private ClrType nameOf(Contract contract) {
    DataType type = contract.type();
    Class<?> raw = type.rawClass();
    if (type.frameworkType() == FrameworkType.Kind.VERSION) {
      return plain("System.Version", CORE);
    }
    if (contract instanceof ScalarContract scalar) {
      ClrType name = Framework.of(scalar.kind());
      ClrType item = plain(name.name(), name.simpleAssembly());
      return name.item() == null ? item : item.array(1);
    }
    if (contract instanceof EnumContract enumeration) {
      return ofClass(enumeration.enumClass(), List.of());
    }
    if (raw.isArray()) {
      return ofArray(type);
    }
    if (contract instanceof ListContract list && !hasOwnName(list)) {
      return ofList(list);
    }
    if (contract instanceof MapContract map && !hasOwnName(map)) {
      return ofMap(map);
    }
    if (raw.isAnonymousClass()) {
      return of(Objects.requireNonNull(type.supertype(raw.getSuperclass())));
    }
    return isOfJdk(raw) && !given.containsKey(raw.getName())
        ? plain("System.Object", CORE)
        : ofClass(raw, type.arguments().stream().map(this::of).toList());
  }

  private ClrType ofArray(DataType array) {
    DataType item = array.arguments().get(0);
    int rank = 1;
    for (;
        array.frameworkType() == FrameworkType.Kind.RECTANGULAR_ARRAY && item.rawClass().isArray();
        rank++) {
      item = item.arguments().get(0);
    }
    return of(item).array(rank);
  }

  private ClrType ofList(ListContract list) {
    Class<?> raw = list.type().rawClass();
    FrameworkType.Kind stated = list.type().frameworkType();
    List<ClrType> item = List.of(of(list.itemType()));
    if (stated == FrameworkType.Kind.READ_ONLY_COLLECTION) {
      return ClrType.of(READ_ONLY + "Collection`1", CORE, item);
    }
    if (stated == FrameworkType.Kind.STACK || raw == Stack.class) {
      return ClrType.of(GENERIC + "Stack`1", "System", item);
    }
    if (stated == FrameworkType.Kind.QUEUE || raw == Queue.class) {
      return ClrType.of(GENERIC + "Queue`1", "System", item);
    }
    if (SortedSet.class.isAssignableFrom(raw)) {
      return ClrType.of(GENERIC + "SortedSet`1", "System", item);
    }
    return Set.class.isAssignableFrom(raw)
        ? ClrType.of(GENERIC + "HashSet`1", "System.Core", item)
        : ClrType.of(GENERIC + "List`1", CORE, item);
  }

  private ClrType ofMap(MapContract map) {
    List<ClrType> arguments = List.of(of(map.keyType()), of(map.valueType()));
    if (map.type().frameworkType() == FrameworkType.Kind.READ_ONLY_DICTIONARY) {
      return ClrType.of(READ_ONLY + "Dictionary`2", CORE, arguments);
    }
    return SortedMap.class.isAssignableFrom(map.type().rawClass())
        ? ClrType.of(GENERIC + "SortedDictionary`2", "System", arguments)
        : ClrType.of(GENERIC + "Dictionary`2", CORE, arguments);
  }

  /**
   * A generic collection with no annotation is taken for a library's, which has no class of its own
   * in .NET.
   */
  private boolean hasOwnName(Contract collection) {
    Class<?> raw = collection.type().rawClass();
    return given.containsKey(raw.getName())
        || collection.has(CollectionDataContract.class)
        || collection.has(RuntimeSerializable.class)
        || (!isOfJdk(raw) && raw.getTypeParameters().length == 0 && !raw.isAnonymousClass());
  }

  /** An assembly that the options give is written as given, and any other without its version. */
  private ClrType ofClass(Class<?> type, List<ClrType> arguments) {
    ClrType name =
        ClrType.ofClass(TwinName.of(type, given, settings.assemblyName), arguments.size());
    boolean isGiven =
        name.assembly().equals(settings.assemblyName)
            || given.getOrDefault(type.getName(), "").contains(name.assembly());
    return ClrType.of(name.name(), isGiven ? name.assembly() : name.simpleAssembly(), arguments);
  }

  private static boolean isOfJdk(Class<?> type) {
    return type.getClassLoader() == null || type.getName().startsWith("java.");
  }

  private static ClrType plain(String name, String assembly) {
    return ClrType.of(name, assembly, List.of());
  }
}
