package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Declares one type: its form, supertypes, annotations and documentation. */
final class TypeWriter {
  /** The interfaces with which a type takes over its own serialization, and their twins. */
  private static final Map<String, String> OWN_CODE =
      new TreeMap<>(
          Map.of(
              "System.Xml.Serialization.IXmlSerializable", "implement XmlSerializable",
              "System.Runtime.Serialization.ISerializable", "implement CustomSerializable",
              "System.Runtime.Serialization.IObjectReference", "write a Surrogate",
              "System.Runtime.Serialization.IDeserializationCallback",
                  "add an @OnDeserialized method",
              "System.Text.Json.Serialization.IJsonOnDeserialized", "add an @OnDeserialized method",
              "System.Text.Json.Serialization.IJsonOnDeserializing",
                  "add an @OnDeserializing method",
              "System.Text.Json.Serialization.IJsonOnSerialized", "add an @OnSerialized method",
              "System.Text.Json.Serialization.IJsonOnSerializing", "add an @OnSerializing method"));

  private final Plan plan;
  private final Model model;
  private final TypeDef type;
  private final Form form;
  private final Warnings.Site site;
  private final JavaTypes.Use use;
  private final ContractAnnotations contracts;

  TypeWriter(Plan plan, TypeDef type) {
    this.plan = plan;
    this.model = plan.model();
    this.type = type;
    this.form = plan.forms().of(type);
    this.site = plan.warnings().at(type);
    this.use = plan.types().in(type, site);
    this.contracts = new ContractAnnotations(plan, type);
  }

  TypeSpec.Builder write() {
    reportGaps();
    ClassName name = plan.names().of(type.name());
    TypeSpec.Builder spec =
        switch (form) {
          case RECORD -> TypeSpec.recordBuilder(name);
          case CLASS, COLLECTION -> TypeSpec.classBuilder(name);
          case BASE_INTERFACE, INTERFACE -> TypeSpec.interfaceBuilder(name);
          case ENUM -> TypeSpec.enumBuilder(name);
        };
    spec.addModifiers(Modifier.PUBLIC).addTypeVariables(plan.types().variablesOf(type));
    addSupertypes(spec);
    // A class inherits the nested types of its bases, which hide imports of the same names.
    model.lineage(type).stream()
        .skip(1)
        .flatMap(base -> plan.names().nestedIn(base.name()).stream())
        .forEach(nested -> spec.alwaysQualify(plan.names().of(nested).simpleName()));
    seal(spec);
    contracts.annotate(spec);
    new JsonAnnotations(plan, type, site)
        .ofType()
        .forEach(mark -> spec.addAnnotation(mark.build()));
    new XmlAnnotations(plan, type, site).ofType().forEach(mark -> spec.addAnnotation(mark.build()));
    List<CodeBlock> tags = new ArrayList<>(addBody(spec));
    tags.add(Javadoc.deprecation(type));
    if (Javadoc.isDeprecated(type)) {
      spec.addAnnotation(Deprecated.class);
    } else if (model.hasObsoleteType() && usesDeprecatedType()) {
      spec.addAnnotation(
          new Mark(ClassName.get(SuppressWarnings.class)).text("value", "deprecation").build());
    }
    return spec.addJavadoc(Javadoc.of(site.marked(type.doc()), tags));
  }

  /** Returns the tags that the members add to the type's Javadoc. */
  private List<CodeBlock> addBody(TypeSpec.Builder spec) {
    switch (form) {
      case RECORD -> {
        return RecordBody.add(spec, new Properties(plan, type, contracts).all());
      }
      case CLASS -> ClassBody.add(spec, type, new Properties(plan, type, contracts).all());
      case COLLECTION -> ClassBody.addForCollection(spec, type);
      case ENUM -> new EnumBody(plan, type, contracts).add(spec);
      case INTERFACE, BASE_INTERFACE -> {
        if (model.isActor(type)) {
          new ActorBody(plan, type).add(spec);
        }
      }
    }
    return List.of();
  }

  private void addSupertypes(TypeSpec.Builder spec) {
    TypeRef.Named base = type.base();
    TypeDef declaredBase = model.find(base);
    TypeRef.Named collection = CollectionTypes.declaredBy(type);
    if (base != null && declaredBase != null) {
      Form baseForm = plan.forms().of(declaredBase);
      if (baseForm == Form.BASE_INTERFACE) {
        spec.addSuperinterface(use.argument(base));
      } else if (form == Form.COLLECTION && baseForm == Form.CLASS && collection != null) {
        spec.superclass(use.implementation(collection));
      } else if (form.isClass() && baseForm.isClass()) {
        spec.superclass(use.argument(base));
      }
    } else if (form == Form.COLLECTION && collection != null) {
      spec.superclass(use.implementation(collection));
    } else if (base != null && !base.is("System.EventArgs")) {
      String home = model.homeOfMissing(base.name());
      site.warn(
          "The base class "
              + base.name()
              + (home == null
                  ? " has no Java twin, so its members are missing. Add those that the documents have."
                  : " is in "
                      + home
                      + ", which was not found, so its members are missing. Put that file beside"
                      + " the input, or give it as another input."));
    }
    Set<ClrTypeName> listed = new HashSet<>();
    for (TypeRef.Named each : type.interfaces()) {
      TypeDef declared = model.find(each);
      // A class has none of an actor's methods, and Java takes each generic interface once.
      if (declared != null
          && declared.kind() == TypeDef.Kind.INTERFACE
          && (form == Form.INTERFACE || !model.isActor(declared))
          && listed.add(each.name())) {
        spec.addSuperinterface(use.argument(each));
      }
    }
  }

  private void seal(TypeSpec.Builder spec) {
    boolean isAbstract = form.isClass() && type.is(TypeDef.Trait.ABSTRACT);
    TypeDef base = model.find(type.base());
    if (isAbstract) {
      spec.addModifiers(Modifier.ABSTRACT);
    }
    if (plan.forms().isSealed(type)) {
      spec.addModifiers(Modifier.SEALED);
      model
          .subtypesOf(type)
          .forEach(each -> spec.addPermittedSubclass(plan.names().of(each.name())));
    } else if (form.isClass() && base != null && plan.forms().isSealed(base)) {
      boolean isLeaf = !isAbstract && model.subtypesOf(type).isEmpty();
      spec.addModifiers(isLeaf ? Modifier.FINAL : Modifier.NON_SEALED);
    }
  }

  private void reportGaps() {
    type.gaps().forEach(gap -> plan.warnings().at(type, gap.member()).warn(gap.text()));
    UnreadAttributes.report(type, site);
    OWN_CODE.forEach(
        (name, remedy) -> {
          if (type.lists(name)) {
            site.warn(
                "It implements "
                    + ClrTypeName.parse(name).simpleName()
                    + ", whose code is not carried over. To do the same in Java, "
                    + remedy
                    + ".");
          }
        });
    ClrTypeName outer = type.name().enclosing();
    if (outer != null && outer.fullName().contains("`") && type.kind() != TypeDef.Kind.INTERFACE) {
      site.warn(
          "It is nested in a generic type, so its name in data contracts differs from .NET's. Give"
              + " that name in @DataContract(name = ...) if a document has it.");
    }
    Origin home = plan.packages().of(type.name()).origin();
    if (type.is(TypeDef.Trait.SERIALIZABLE)
        && !Objects.equals(home.assembly(), type.origin().assembly())) {
      site.warn(
          "Its package stands for the assembly "
              + home.assembly()
              + ", but it is in "
              + type.origin().assembly()
              + ". For the legacy formatters, name it with the setting clrName.");
    }
  }

  private boolean usesDeprecatedType() {
    Stream<TypeRef> named =
        Stream.of(
                TypeGraph.usedBy(type),
                type.supertypes(),
                type.operations().stream().flatMap(Operation::types),
                Stream.<Attributed>concat(Stream.of(type), type.members().stream())
                    .flatMap(part -> part.attributes().stream())
                    .flatMap(Attribute::types),
                model.subtypesOf(type).stream().map(subtype -> TypeRef.of(subtype.name())))
            .flatMap(types -> types);
    return named
        .flatMap(TypeRef::namedTypes)
        .flatMap(each -> Stream.iterate(each.name(), Objects::nonNull, ClrTypeName::enclosing))
        .map(name -> model.find(TypeRef.of(name)))
        .anyMatch(used -> used != null && Javadoc.isDeprecated(used));
  }
}
