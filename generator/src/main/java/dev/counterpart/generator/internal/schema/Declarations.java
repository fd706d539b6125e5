package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.ws.commons.schema.XmlSchemaType;
import org.jspecify.annotations.Nullable;

/** The .NET types that an importer declares. A type is named at once, and filled in later. */
final class Declarations {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final SchemaIndex index;
  private final boolean areContracts;
  private final Map<String, String> clrNamespaces = new HashMap<>();
  private final Set<String> takenNamespaces = new HashSet<>();
  private final Map<String, Set<String>> takenNames = new HashMap<>();
  private final IdentityHashMap<XmlSchemaType, String> reserved = new IdentityHashMap<>();
  private final Map<ClrTypeName, TypeDef.Builder> types = new LinkedHashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  Declarations(SchemaIndex index, boolean areContracts) {
    this.index = index;
    this.areContracts = areContracts;
    // Named types keep their names, so they choose before elements and unnamed types do.
    for (XmlSchemaType type : index.types()) {
      String name = type.getName();
      reserved.put(type, claim(type, Words.isIdentifier(name) ? name : identifier(name)));
    }
  }

  /**
   * Declares a class for a schema's type.
   *
   * @param name the name to use if the type has none, or null for its own
   */
  TypeDef.Builder declare(XmlSchemaType source, @Nullable String name, TypeDef.Kind kind) {
    String simple =
        name == null
            ? Objects.requireNonNull(reserved.get(source))
            : claim(source, identifier(name));
    String xml = SchemaIndex.namespaceOf(source.getParent());
    String clr = clrNamespace(xml);
    var origin =
        new Origin(index.partOf(source.getParent()).fileName(), null, areContracts ? xml : null);
    TypeDef.Builder type = TypeDef.builder(new ClrTypeName(clr, List.of(simple)), kind, origin);
    type.traits.add(TypeDef.Trait.PUBLIC);
    type.doc = AppInfo.documentation(source);
    types.put(type.name, type);
    return type;
  }

  /** Defers the reading of a type's members, so that cycles and long chains need no recursion. */
  void later(Runnable fill) {
    pending.add(fill);
  }

  /** Fills in all the types, and has each base name its subtypes with an attribute. */
  List<TypeDef> finish(String subtypeAttribute) {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    for (TypeDef.Builder type : types.values()) {
      TypeDef.Builder base = type.base == null ? null : types.get(type.base.name());
      if (base != null) {
        base.attributes.add(Attribute.of(subtypeAttribute, TypeRef.of(type.name)));
      }
    }
    return types.values().stream().map(TypeDef.Builder::build).toList();
  }

  /** Returns a member's C# name, chosen so that it follows from its Java name. */
  static String memberName(String xmlName, Set<String> taken) {
    return Words.claim(Words.capitalized(Words.camelCase(unescape(xmlName))), taken);
  }

  static String identifier(String xmlName) {
    return Words.pascalCase(unescape(xmlName));
  }

  private static String unescape(String xmlName) {
    return ESCAPE
        .matcher(xmlName)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private String claim(XmlSchemaType source, String name) {
    String namespace = SchemaIndex.namespaceOf(source.getParent());
    return Words.claim(name, takenNames.computeIfAbsent(namespace, key -> new HashSet<>()));
  }

  private String clrNamespace(String xml) {
    return clrNamespaces.computeIfAbsent(
        xml,
        key -> {
          String clr = Namespaces.toClr(key);
          return Words.claim(
              clr.isEmpty() && takenNamespaces.contains("") ? "Global" : clr, takenNamespaces);
        });
  }
}
