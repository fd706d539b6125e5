package dev.counterpart.json.internal.codec;

import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.rules.Settings;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes what a plan writes as JSON Schema 2020-12. A schema is a map, which is then written as
 * any other.
 */
public final class SchemaExport {
  private final Settings settings;
  private final boolean preserves;
  private final Map<String, Object> definitions = new LinkedHashMap<>();
  private final Map<Codec, String> names = new HashMap<>();

  /** The collections that are being described, to notice one that contains itself. */
  private final Set<Codec> open = new HashSet<>();

  private SchemaExport(Settings settings) {
    this.settings = settings;
    this.preserves = settings.has(Settings.Flag.PRESERVE_REFERENCES);
  }

  public static Map<String, Object> of(Codec root, Settings settings) {
    var export = new SchemaExport(settings);
    Map<String, Object> document =
        schema("$schema", "https://json-schema.org/draft/2020-12/schema");
    document.putAll(export.at(root, root.type, false));
    if (!export.definitions.isEmpty()) {
      document.put("$defs", export.definitions);
    }
    return document;
  }

  /** Returns a schema from its keywords and their values, in turn. */
  static Map<String, Object> schema(Object... keywordsAndValues) {
    Map<String, Object> schema = new LinkedHashMap<>();
    for (int i = 0; i < keywordsAndValues.length; i += 2) {
      schema.put((String) keywordsAndValues[i], keywordsAndValues[i + 1]);
    }
    return schema;
  }

  /** Describes a place where a type is declared, which may hold null if its twin may. */
  private Map<String, Object> at(Codec codec, DataType declared, boolean refusesNull) {
    Map<String, Object> schema = describe(codec);
    boolean nullable =
        !refusesNull
            && Indirection.of(declared, settings.contractOf(declared), Contract::of).isNullable();
    Object type = schema.get("type");
    if (!nullable || schema.isEmpty()) {
      return schema;
    } else if (type == null) {
      return anyOf(List.of(schema, schema("type", "null")));
    }
    schema.put(
        "type",
        Stream.concat(
                type instanceof List<?> several ? several.stream() : Stream.of(type),
                Stream.of("null"))
            .toList());
    return schema;
  }

  /** What only code decides, as a converter does, may be anything. */
  private Map<String, Object> describe(Codec codec) {
    if (codec instanceof ScalarCodec scalar) {
      return scalar.writesMicrosoftDates
          ? schema("type", "string")
          : ScalarSchemas.of(scalar.kind, scalar.numbers);
    } else if (codec instanceof StringCodec) {
      return schema("type", "string");
    } else if (codec.describedBy() != null) {
      return describe(Objects.requireNonNull(codec.describedBy()));
    } else if (codec instanceof EnumCodec enumeration) {
      List<Object> written = enumeration.allWritten();
      return !written.isEmpty()
          ? schema("enum", written)
          : schema("type", enumeration.writesNames ? List.of("string", "integer") : "integer");
    } else if (codec instanceof OptionalCodec optional) {
      return describe(optional.value);
    } else if (codec instanceof StandInCodec standIn) {
      return describe(standIn.written);
    } else if (codec instanceof ListCodec || codec instanceof MapCodec) {
      return collection(codec);
    } else if (codec instanceof ObjectCodec object) {
      return defined(codec, () -> orReference(members(object, null, null)));
    } else if (codec instanceof PolymorphicCodec polymorphic) {
      return defined(codec, () -> orReference(subtypes(polymorphic)));
    }
    return codec.type.rawClass() == Number.class ? schema("type", "number") : schema();
  }

  private Map<String, Object> collection(Codec codec) {
    if (names.containsKey(codec) || !open.add(codec)) {
      return defined(codec, () -> items(codec));
    }
    Map<String, Object> schema = items(codec);
    open.remove(codec);
    return schema;
  }

  private Map<String, Object> items(Codec codec) {
    if (codec instanceof MapCodec map) {
      Map<String, Object> schema =
          schema(
              "type",
              "object",
              "additionalProperties",
              at(map.values, map.contract.valueType(), false));
      if (preserves) {
        schema.put("properties", withId());
      }
      return orReference(schema);
    }
    var list = (ListCodec) codec;
    Map<String, Object> array =
        schema("type", "array", "items", at(list.item, list.contract.itemType(), false));
    if (!preserves) {
      return array;
    }
    Map<String, Object> properties = withId();
    properties.put(References.VALUES.text(), array);
    return orReference(
        anyOf(
            List.of(
                array,
                schema(
                    "type",
                    "object",
                    "properties",
                    properties,
                    "required",
                    List.of(References.VALUES.text())))));
  }

  private Map<String, Object> members(
      ObjectCodec codec, @Nullable String typeProperty, @Nullable Object discriminator) {
    Map<String, Object> properties = preserves ? withId() : schema();
    Set<String> required = new LinkedHashSet<>();
    if (typeProperty != null && discriminator != null) {
      properties.put(typeProperty, schema("const", discriminator));
      required.add(typeProperty);
    } else if (typeProperty != null) {
      properties.put(typeProperty, false);
    }
    for (Property property : codec.flattenedProperties()) {
      Codec value = property.writer != null ? property.writer : property.reader;
      if (value != null) {
        DataType declared =
            property.member != null ? property.member.type() : value.type.withNullable(true);
        properties.putIfAbsent(property.name.text(), at(value, declared, property.refusesNull));
      }
      if (property.required && property.writer != null) {
        required.add(property.name.text());
      }
    }
    Map<String, Object> schema = schema("type", "object", "properties", properties);
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    Codec extras = codec.extra == null ? null : codec.extra.writer;
    if (extras != null || (codec.extra == null && codec.refusesUnknown)) {
      schema.put(
          "additionalProperties",
          extras == null ? false : at(extras, extras.type.withNullable(true), false));
    }
    return schema;
  }

  private Map<String, Object> subtypes(PolymorphicCodec codec) {
    Hierarchy hierarchy = codec.hierarchy;
    List<Map<String, Object>> choices = new ArrayList<>();
    for (PolymorphicCodec.Case choice : codec.byClass.values()) {
      if (!(choice.codec() instanceof ObjectCodec object)) {
        choices.add(schema("type", List.of("object", "array")));
        continue;
      }
      Object name = Objects.requireNonNullElse(choice.discriminator(), object.type.toString());
      boolean hasOwn =
          object.property(hierarchy.property.text()) != null
              || object.type.equals(hierarchy.fallback);
      if (Modifier.isAbstract(object.type.rawClass().getModifiers())
          && hierarchy.unknownSubtypes
              == JsonPolymorphic.UnknownDerivedTypeHandling.FAIL_SERIALIZATION) {
        continue;
      }
      choices.add(
          switch (hierarchy.placement) {
            case WRAPPER_OBJECT ->
                schema(
                    "type",
                    "object",
                    "properties",
                    schema(name.toString(), describe(object)),
                    "required",
                    List.of(name),
                    "additionalProperties",
                    false);
            case WRAPPER_ARRAY ->
                schema(
                    "type",
                    "array",
                    "prefixItems",
                    List.of(schema("const", name), describe(object)),
                    "minItems",
                    2,
                    "items",
                    false);
            default ->
                members(
                    object,
                    hasOwn && !choice.isWritten() ? null : hierarchy.property.text(),
                    choice.isWritten() ? choice.discriminator() : null);
          });
    }
    return anyOf(choices);
  }

  private Map<String, Object> orReference(Map<String, Object> schema) {
    if (!preserves) {
      return schema;
    }
    String ref = References.REF.text();
    schema.put("not", schema("type", "object", "required", List.of(ref)));
    return anyOf(
        List.of(
            schema,
            schema(
                "type",
                "object",
                "properties",
                schema(ref, schema("type", "string")),
                "required",
                List.of(ref),
                "additionalProperties",
                false)));
  }

  /** Describes a type once, under its name, and returns a reference to that. */
  private Map<String, Object> defined(Codec codec, Supplier<Map<String, Object>> description) {
    String name = names.get(codec);
    if (name == null) {
      String stem =
          codec
              .type
              .toString()
              .replace("<", "Of")
              .replace("[]", "Array")
              .replaceAll("[^A-Za-z0-9_]", "");
      name = stem;
      for (int number = 2; definitions.containsKey(name); number++) {
        name = stem + number;
      }
      names.put(codec, name);
      definitions.put(name, true);
      definitions.put(name, description.get());
    }
    return schema("$ref", "#/$defs/" + name);
  }

  private static Map<String, Object> withId() {
    return schema(References.ID.text(), schema("type", "string"));
  }

  private static Map<String, Object> anyOf(List<Map<String, Object>> choices) {
    return schema("anyOf", choices);
  }
}
