package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.metadata.Column;
import dev.counterpart.generator.internal.metadata.Metadata;
import dev.counterpart.generator.internal.metadata.Row;
import dev.counterpart.generator.internal.metadata.Signatures;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a type's fields and properties, and joins each property with the field that holds it. */
final class MemberReader {
  private static final int SETTER = 0x1;
  private static final int GETTER = 0x2;

  /** The attributes with which a serializer takes a member that is not public. */
  private static final List<String> OPT_INS =
      List.of(
          AttributeNames.DATA_MEMBER,
          AttributeNames.JSON + "JsonInclude",
          AttributeNames.JSON_NET + "JsonProperty",
          AttributeNames.JSON_NET + "JsonExtensionData");

  private final Assembly assembly;
  private final Metadata metadata;
  private final Row owner;
  private final ClrTypeName ownerName;
  private final List<String> variables;
  private final NullableAnnotations nullable;
  private final Map<String, Member> fields = new LinkedHashMap<>();

  MemberReader(Assembly assembly, Row owner, List<String> variables, NullableAnnotations nullable) {
    this.assembly = assembly;
    this.metadata = assembly.metadata;
    this.owner = owner;
    this.ownerName = assembly.signatures.nameOf(owner);
    this.variables = variables;
    this.nullable = nullable;
  }

  /**
   * @param isSerializable whether the type is {@code [Serializable]}, so that all its fields count
   */
  List<Member> read(boolean isSerializable) {
    metadata.run(owner, Column.TYPE_FIELDS).forEach(this::readField);
    List<Member> properties = new ArrayList<>();
    for (Row map : metadata.pointingTo(owner, Column.PROPERTY_MAP_OWNER)) {
      for (Row property : metadata.run(map, Column.PROPERTY_MAP_PROPERTIES)) {
        Member member = readProperty(property);
        if (member != null) {
          properties.add(withField(member));
        }
      }
    }
    return Stream.concat(fields.values().stream(), properties.stream())
        .filter(
            member ->
                member.is(Member.Trait.PUBLIC)
                    || OPT_INS.stream().anyMatch(member::has)
                    || member.isExtensionData()
                    || (isSerializable
                        && member.field() != null
                        && !member.is(Member.Trait.NOT_SERIALIZED)))
        .toList();
  }

  private void readField(Row row) {
    MemberFlags flags = MemberFlags.ofField(metadata, row);
    if (flags.isStatic()) {
      return;
    }
    Set<Member.Trait> traits = EnumSet.of(Member.Trait.FIELD);
    addIf(traits, flags.isPublic(), Member.Trait.PUBLIC);
    addIf(traits, !flags.isReadOnlyField(), Member.Trait.SETTABLE);
    addIf(traits, !flags.isPrivate(), Member.Trait.INHERITED_FIELD);
    addIf(traits, flags.isNotSerializedField(), Member.Trait.NOT_SERIALIZED);
    String name = metadata.string(row, Column.FIELD_NAME);
    List<Attribute> attributes = assembly.attributes.of(row);
    TypeRef type = nullable.apply(assembly.signatures.fieldType(row, variables), attributes);
    Doc doc = assembly.docs.ofMember(ownerName, name);
    fields.put(name, new Member(name, type, traits, name, attributes, doc));
  }

  /** Returns null for a static property or an indexer. */
  private @Nullable Member readProperty(Row row) {
    Set<Member.Trait> traits = EnumSet.noneOf(Member.Trait.class);
    for (Row accessor : metadata.pointingTo(row, Column.ACCESSOR_OWNER)) {
      int kind = metadata.number(accessor, Column.ACCESSOR_KIND);
      MemberFlags flags =
          MemberFlags.ofMethod(metadata, metadata.target(accessor, Column.ACCESSOR_METHOD));
      if (flags.isStatic()) {
        return null;
      }
      addIf(traits, kind == GETTER && flags.isPublic(), Member.Trait.PUBLIC);
      addIf(traits, kind == SETTER && flags.isPublic(), Member.Trait.SETTABLE);
      addIf(traits, flags.isOverride(), Member.Trait.OVERRIDE);
    }
    Signatures.Method signature =
        assembly.signatures.method(row, Column.PROPERTY_SIGNATURE, variables);
    if (!signature.parameters().isEmpty()) {
      return null;
    }
    String name = metadata.string(row, Column.PROPERTY_NAME);
    List<Attribute> attributes = assembly.attributes.of(row);
    TypeRef type = nullable.apply(signature.result().type(), attributes);
    return new Member(
        name, type, traits, null, attributes, assembly.docs.ofMember(ownerName, name));
  }

  private Member withField(Member property) {
    Member field = fields.get(Member.backingField(property.name()));
    if (field == null) {
      field =
          fields.values().stream().filter(each -> holds(each, property)).findFirst().orElse(null);
    }
    if (field == null) {
      return property;
    }
    fields.remove(field.name());
    Set<Member.Trait> traits = new HashSet<>(property.traits());
    for (Member.Trait trait : List.of(Member.Trait.INHERITED_FIELD, Member.Trait.NOT_SERIALIZED)) {
      addIf(traits, field.is(trait), trait);
    }
    List<Attribute> attributes = new ArrayList<>(property.attributes());
    attributes.addAll(field.attributes(AttributeNames.OPTIONAL_FIELD));
    for (Attribute given : field.attributes(AttributeNames.DATA_MEMBER)) {
      attributes.add(given.text("Name") == null ? given.with("Name", field.name()) : given);
    }
    return new Member(
        property.name(), property.type(), traits, field.name(), attributes, property.doc());
  }

  /** Goes by the usual names of a backing field, since a getter's code is not read. */
  private static boolean holds(Member field, Member property) {
    String name = property.name();
    return Stream.of(name, "_" + name, "m_" + name, name + "Field")
            .anyMatch(field.name()::equalsIgnoreCase)
        && !field.is(Member.Trait.PUBLIC)
        && !field.hasAnyIn(AttributeNames.JSON)
        && !field.hasAnyIn(AttributeNames.JSON_NET)
        && !(field.has(AttributeNames.DATA_MEMBER) && property.has(AttributeNames.DATA_MEMBER))
        && namesIn(field.type()).equals(namesIn(property.type()))
        && field.type().getClass() == property.type().getClass();
  }

  private static List<ClrTypeName> namesIn(TypeRef type) {
    return type.namedTypes().map(TypeRef.Named::name).toList();
  }

  private static void addIf(Set<Member.Trait> traits, boolean applies, Member.Trait trait) {
    if (applies) {
      traits.add(trait);
    }
  }
}
