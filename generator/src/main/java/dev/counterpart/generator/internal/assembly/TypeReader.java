package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.metadata.Column;
import dev.counterpart.generator.internal.metadata.Metadata;
import dev.counterpart.generator.internal.metadata.Row;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.Gap;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the declaration of one type. */
final class TypeReader {
  private static final int INTERFACE = 0x20;
  private static final int ABSTRACT = 0x80;
  private static final int SERIALIZABLE = 0x2000;
  private static final Set<String> IMPLIED_BASES =
      Set.of("System.Object", "System.ValueType", "System.Enum");

  /** The methods that a record has, which do not make a type a service. */
  private static final Set<String> USUAL_METHODS =
      Set.of("Equals", "GetHashCode", "ToString", "Deconstruct", "<Clone>$");

  private static final Set<String> CALLBACKS =
      Set.of("OnSerializing", "OnSerialized", "OnDeserializing", "OnDeserialized", "OnError");

  private final Assembly assembly;
  private final Metadata metadata;
  private final Row row;
  private final ClrTypeName name;
  private final List<String> variables;
  private final NullableAnnotations nullable;

  TypeReader(Assembly assembly, Row row) {
    this.assembly = assembly;
    this.metadata = assembly.metadata;
    this.row = row;
    this.name = assembly.signatures.nameOf(row);
    this.variables =
        metadata.pointingTo(row, Column.GENERIC_OWNER).stream()
            .map(parameter -> metadata.string(parameter, Column.GENERIC_NAME))
            .toList();
    this.nullable = NullableAnnotations.of(assembly, row);
  }

  @Nullable TypeDef read() {
    int flags = metadata.number(row, Column.TYPE_FLAGS);
    Row baseRow = metadata.target(row, Column.TYPE_BASE);
    TypeRef.Named base =
        baseRow.isNone()
            ? TypeRef.of("System.Object")
            : assembly.signatures.typeOf(baseRow, variables);
    if (base.is("System.MulticastDelegate")) {
      return null;
    }
    TypeDef.Kind kind = (flags & INTERFACE) != 0 ? TypeDef.Kind.INTERFACE : kindUnder(base);
    TypeDef.Builder type = TypeDef.builder(name, kind, assembly.origin(name.namespace()));
    type.attributes.addAll(assembly.attributes.of(row));
    type.doc = assembly.docs.ofType(name);
    addIf(type, assembly.isPublic(name), TypeDef.Trait.PUBLIC);
    if (kind == TypeDef.Kind.ENUM) {
      readConstants(type);
      return type.build();
    }
    addIf(type, (flags & ABSTRACT) != 0, TypeDef.Trait.ABSTRACT);
    addIf(type, (flags & SERIALIZABLE) != 0, TypeDef.Trait.SERIALIZABLE);
    type.typeParameters.addAll(variables);
    if (!IMPLIED_BASES.contains(base.name().fullName())) {
      type.base = nullable.applyToSupertype(base, type.attributes);
    }
    for (Row listed : metadata.pointingTo(row, Column.INTERFACE_OWNER)) {
      type.interfaces.add(
          nullable.applyToSupertype(
              assembly.signatures.typeOf(metadata.target(listed, Column.INTERFACE_TYPE), variables),
              assembly.attributes.of(listed)));
    }
    if (kind == TypeDef.Kind.INTERFACE) {
      var operations = new OperationReader(assembly, name, variables, nullable);
      metadata.run(row, Column.TYPE_METHODS).forEach(method -> operations.read(method, type));
    } else {
      type.members.addAll(
          new MemberReader(assembly, row, variables, nullable)
              .read(type.traits.contains(TypeDef.Trait.SERIALIZABLE)));
      readMethods(type);
    }
    return type.build();
  }

  private static TypeDef.Kind kindUnder(TypeRef base) {
    if (base.is("System.Enum")) {
      return TypeDef.Kind.ENUM;
    }
    return base.is("System.ValueType") ? TypeDef.Kind.STRUCT : TypeDef.Kind.CLASS;
  }

  private void readConstants(TypeDef.Builder type) {
    for (Row field : metadata.run(row, Column.TYPE_FIELDS)) {
      if (MemberFlags.ofField(metadata, field).isStatic()) {
        String constant = metadata.string(field, Column.FIELD_NAME);
        type.constants.add(
            new Constant(
                constant,
                assembly.signatures.constantOf(field),
                assembly.attributes.of(field),
                assembly.docs.ofMember(name, constant)));
      }
    }
  }

  /** Methods are code, so all that is kept of them is what they say about the type. */
  private void readMethods(TypeDef.Builder type) {
    Set<Boolean> constructorsHaveParameters = new HashSet<>();
    for (Row method : metadata.run(row, Column.TYPE_METHODS)) {
      MemberFlags flags = MemberFlags.ofMethod(metadata, method);
      String methodName = metadata.string(method, Column.METHOD_NAME);
      if (methodName.equals(".ctor")) {
        constructorsHaveParameters.add(!metadata.run(method, Column.METHOD_PARAMS).isEmpty());
      } else if (!flags.isStatic() && !flags.isAccessor()) {
        addIf(type, methodName.equals("GetHashCode"), TypeDef.Trait.VALUE_EQUALITY);
        addIf(
            type,
            flags.isPublic() && !USUAL_METHODS.contains(methodName),
            TypeDef.Trait.HAS_METHODS);
        addGaps(type, method, methodName);
      }
    }
    addIf(type, constructorsHaveParameters.equals(Set.of(true)), TypeDef.Trait.CONSTRUCTOR_BOUND);
  }

  private void addGaps(TypeDef.Builder type, Row method, String methodName) {
    for (Attribute attribute : assembly.attributes.of(method)) {
      if (CALLBACKS.contains(attribute.simpleName())) {
        type.gaps.add(
            new Gap(
                "",
                "The ["
                    + attribute.simpleName()
                    + "] method "
                    + methodName
                    + " is code, which is not carried over. Write it in Java if this side needs it."));
      }
    }
    for (Member member : type.members) {
      if (methodName.startsWith("ShouldSerialize")
          && methodName.equals("ShouldSerialize" + member.name())) {
        type.gaps.add(
            new Gap(
                member.name(),
                "The method "
                    + methodName
                    + " is code, which is not carried over. Write it in Java to leave the member"
                    + " out as .NET does."));
      }
    }
  }

  private static void addIf(TypeDef.Builder type, boolean applies, TypeDef.Trait trait) {
    if (applies) {
      type.traits.add(trait);
    }
  }
}
