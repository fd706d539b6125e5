package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.datacontract.DeclaredKnownTypes;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.CodecPlanner;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.codec.EnumCodec;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The types among which a {@code $type} selects: those that one root reaches, their known types,
 * and the ones in the options. It changes only while that root is planned.
 */
final class DeclaredTypes {
  /**
   * @param isRead false if the codec was planned only for writing
   */
  private record Entry(Codec codec, ClrType name, boolean isRead) {}

  final Codecs codecs;
  final ClrTypeNames names;

  /** The settings for untyped JSON, whose keys no policy renames and whose objects have no ids. */
  final Settings untypedSettings;

  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Map<Class<?>, List<Entry>> byClass = new LinkedHashMap<>();

  DeclaredTypes(Codecs codecs) {
    this.codecs = codecs;
    this.names = new ClrTypeNames(codecs.settings);
    this.untypedSettings = codecs.settings.copy(codecs.dialect);
    untypedSettings.set(Settings.Flag.PRESERVE_REFERENCES, false);
    untypedSettings.dictionaryKeyPolicy = Settings.AS_TYPED;
  }

  static SerializationException unknown(ClrType found, DataType expected) {
    return Errors.expected(
        "the $type of a declared type that can stand for " + expected,
        "\""
            + Errors.abridged(found.toString())
            + "\"; declare its class with @KnownType or @JsonDerivedType, or declare and name it with the option typeName");
  }

  /** Adds a type that has been planned, and plans the types that it declares. */
  void declare(Codec codec, CodecPlanner planner) {
    if (!codecs.settings.namesTypes()
        || !(codec instanceof TypeNamedCodec
            || codec instanceof AnyValueCodec
            || codec instanceof EnumCodec)) {
      return;
    }
    add(codec, planner.planning.reads());
    planner.planning.later(
        () -> {
          for (DataType known : declaredBy(codec.type, planner)) {
            add(
                planner.part(
                    " (as " + known + ")",
                    true,
                    known.withNullable(false),
                    Style.plain(codecs.settings)),
                planner.planning.reads());
          }
        });
  }

  private void add(Codec codec, boolean isRead) {
    List<Entry> ofClass =
        byClass.computeIfAbsent(codec.type.rawClass(), unused -> new ArrayList<>());
    if (ofClass.stream()
        .noneMatch(entry -> entry.codec.type.equals(codec.type) && (entry.isRead || !isRead))) {
      var entry = new Entry(codec, names.of(codec.type), isRead);
      ofClass.add(entry);
      byName.computeIfAbsent(entry.name.key(), unused -> new ArrayList<>()).add(entry);
    }
  }

  private Set<DataType> declaredBy(DataType type, CodecPlanner planner) {
    Settings settings = codecs.settings;
    Set<DataType> known = new LinkedHashSet<>(new DeclaredKnownTypes(planner.planning).of(type));
    Hierarchy hierarchy =
        settings.contractOf(type) instanceof ObjectContract object
            ? Hierarchy.of(object, true, settings)
            : null;
    if (hierarchy != null) {
      hierarchy.subtypes.forEach(subtype -> known.add(subtype.type()));
    }
    Stream.concat(
            settings.typeNames.keySet().stream(),
            settings.derivedTypes.stream().map(Settings.DerivedType::subtype))
        .filter(type.rawClass()::isAssignableFrom)
        .forEach(subclass -> known.add(type.subtype(subclass)));
    known.remove(type);
    return known;
  }

  /**
   * Returns the codec that reads the type with a name, or null. The assembly only decides between
   * two with one name.
   */
  @Nullable Codec find(ClrType name, DataType expected) {
    List<Entry> found = new ArrayList<>(byName.getOrDefault(name.key(), List.of()));
    found.removeIf(entry -> !entry.isRead || !fits(entry, expected));
    if (hasSeveralClasses(found)) {
      found.removeIf(entry -> !entry.name.simpleAssembly().equalsIgnoreCase(name.simpleAssembly()));
      if (hasSeveralClasses(found)) {
        throw new SerializationException(
            "two declared classes have the .NET name "
                + name
                + "; give each its own with the option typeName");
      }
    }
    return found.isEmpty() ? null : found.get(0).codec;
  }

  /**
   * Returns the codec that writes a class, or null unless exactly one declared type has that class.
   */
  @Nullable Codec find(Class<?> actual, DataType expected) {
    Codec found = null;
    for (Entry entry : byClass.getOrDefault(actual, List.of())) {
      if (fits(entry, expected)) {
        if (found != null && !found.type.equals(entry.codec.type)) {
          return null;
        }
        found = entry.codec;
      }
    }
    return found;
  }

  List<Codec> subtypesOf(DataType type) {
    return byClass.values().stream()
        .flatMap(List::stream)
        .filter(entry -> entry.codec.type.rawClass() != type.rawClass() && fits(entry, type))
        .map(Entry::codec)
        .toList();
  }

  private static boolean hasSeveralClasses(List<Entry> entries) {
    return entries.size() > 1
        && entries.stream().map(entry -> entry.codec.type.rawClass()).distinct().count() > 1;
  }

  private static boolean fits(Entry entry, DataType expected) {
    return expected.rawClass().isAssignableFrom(entry.codec.type.rawClass())
        && ReadObjects.argumentsFit(expected, entry.codec.type);
  }
}
