package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses each type's form: a record where one serves, and a sealed hierarchy where Java allows.
 */
final class Forms {
  /** Past this, a constructor call is too hard to read. */
  private static final int MAX_COMPONENTS = 20;

  private final Model model;
  private final ClassNames names;
  private final TypeGraph graph;
  private final Set<ClrTypeName> keys = new HashSet<>();
  private final Map<ClrTypeName, Form> forms = new HashMap<>();

  Forms(Model model, ClassNames names) {
    this.model = model;
    this.names = names;
    this.graph = new TypeGraph(model);
    for (TypeDef type : model.types()) {
      TypeGraph.usedBy(type).forEach(this::noteKey);
    }
  }

  Form of(TypeDef type) {
    Form form = forms.get(type.name());
    if (form == null) {
      form = choose(type);
      forms.put(type.name(), form);
    }
    return form;
  }

  /** Outside a named module, the permitted classes must share the sealed one's package. */
  boolean isSealed(TypeDef type) {
    List<TypeDef> subtypes = model.subtypesOf(type);
    String home = names.of(type.name()).packageName();
    return type.kind() == TypeDef.Kind.CLASS
        && !subtypes.isEmpty()
        && !isCollection(type)
        && type.typeParameters().isEmpty()
        && subtypes.stream()
            .allMatch(
                subtype ->
                    subtype.typeParameters().isEmpty()
                        && !isCollection(subtype)
                        && names.of(subtype.name()).packageName().equals(home));
  }

  /**
   * Returns whether {@code permits} already makes a type known wherever an annotation on the base
   * would. The annotation also reaches the members of type {@code object} inside a subtype.
   */
  boolean permits(TypeDef base, TypeRef candidate) {
    TypeDef subtype = model.find(candidate);
    if (subtype == null || graph.reachesObject(base)) {
      return false;
    }
    return model.lineage(subtype).stream()
        .skip(1)
        .takeWhile(this::isSealed)
        .anyMatch(ancestor -> ancestor.name().equals(base.name()));
  }

  private Form choose(TypeDef type) {
    if (type.kind() == TypeDef.Kind.ENUM || type.kind() == TypeDef.Kind.INTERFACE) {
      return type.kind() == TypeDef.Kind.ENUM ? Form.ENUM : Form.INTERFACE;
    } else if (isCollection(type)) {
      return Form.COLLECTION;
    } else if (servesAsInterface(type)) {
      return Form.BASE_INTERFACE;
    }
    return servesAsRecord(type) ? Form.RECORD : Form.CLASS;
  }

  private boolean isCollection(TypeDef type) {
    return model.lineage(type).stream().anyMatch(each -> CollectionTypes.declaredBy(each) != null)
        && !type.has(AttributeNames.DATA_CONTRACT)
        && !type.has(AttributeNames.JSON_NET + "JsonObject");
  }

  private boolean servesAsInterface(TypeDef type) {
    return type.is(TypeDef.Trait.ABSTRACT)
        && type.base() == null
        && type.members().isEmpty()
        && isSealed(type)
        && !type.is(TypeDef.Trait.SERIALIZABLE)
        && !type.hasAnyIn(AttributeNames.XML)
        && !isReference(type)
        && (type.has(AttributeNames.DATA_CONTRACT) || type.hasAnyIn(AttributeNames.JSON))
        && model.subtypesOf(type).stream().allMatch(this::fitsInRecord);
  }

  private boolean servesAsRecord(TypeDef type) {
    TypeDef base = model.find(type.base());
    return fitsInRecord(type) && (base == null || servesAsInterface(base));
  }

  private boolean fitsInRecord(TypeDef type) {
    return !type.is(TypeDef.Trait.ABSTRACT)
        && model.subtypesOf(type).isEmpty()
        && type.members().size() <= MAX_COMPONENTS
        && !isReference(type)
        && !graph.isInCycle(type)
        && !needsIdentity(type)
        && !type.has(AttributeNames.JSON + "JsonObjectCreationHandling")
        && type.members().stream()
            .allMatch(
                member ->
                    Exposure.of(type, member).isReadWrite()
                        && !member.is(Member.Trait.NOT_SERIALIZED)
                        && !member.has(AttributeNames.JSON + "JsonObjectCreationHandling"));
  }

  /** In a set, or as keys, two records with equal components would become one. */
  private boolean needsIdentity(TypeDef type) {
    return type.kind() == TypeDef.Kind.CLASS
        && !type.is(TypeDef.Trait.VALUE_EQUALITY)
        && model.lineage(type).stream().anyMatch(each -> keys.contains(each.name()));
  }

  private void noteKey(TypeRef.Named used) {
    CollectionTypes.Shape shape = CollectionTypes.shapeOf(used);
    if (shape != null && (shape.isMap() || shape == CollectionTypes.Shape.SET)) {
      CollectionTypes.contentOf(used, shape)
          .get(0)
          .namedTypes()
          .forEach(key -> keys.add(key.name()));
    }
  }

  private static boolean isReference(TypeDef type) {
    Attribute contract = type.attribute(AttributeNames.DATA_CONTRACT);
    return contract != null && contract.flag("IsReference", false);
  }
}
