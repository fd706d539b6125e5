package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.io.Xml;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchemaComplexType;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Recovers generic types. A schema has a type for each instance, and notes its arguments. Where one
 * declaration explains all the instances, it replaces them; otherwise each stays a class.
 */
final class GenericContracts {
  /** The framework's generic types that have twins, by the start of their contract's name. */
  private static final Map<QName, String> FRAMEWORK =
      Map.of(
          new QName(Namespaces.CLR + "System.Collections.Generic", "KeyValuePair"),
              "System.Collections.Generic.KeyValuePair",
          new QName(Namespaces.CLR + "System", "Tuple"), "System.Tuple",
          new QName(Namespaces.CLR + "System", "ValueTuple"), "System.ValueTuple");

  /** A closed type, with its generic type's name such as <code>PageOf{0}</code>. */
  private record Instance(QName pattern, List<ContractType> arguments) {}

  private final Function<QName, @Nullable ContractType> types;
  private final Map<ClrTypeName, Instance> instances = new LinkedHashMap<>();
  private final Map<QName, ClrTypeName> genericNames = new LinkedHashMap<>();

  GenericContracts(Function<QName, @Nullable ContractType> types) {
    this.types = types;
  }

  /** Returns the framework's type that a schema's type is an instance of, or null. */
  @Nullable TypeRef frameworkTypeOf(XmlSchemaComplexType type, QName name) {
    boolean isCandidate = name.getNamespaceURI().startsWith(Namespaces.CLR + "System");
    Instance instance = isCandidate ? instanceOf(type, name) : null;
    String generic =
        instance == null
            ? null
            : FRAMEWORK.get(new QName(name.getNamespaceURI(), stem(instance.pattern)));
    return instance == null || generic == null
        ? null
        : TypeRef.of(
            generic + "`" + instance.arguments.size(),
            instance.arguments.stream().map(ContractType::type).toArray(TypeRef[]::new));
  }

  /** Remembers a class if its schema type is an instance of a generic one. */
  void note(XmlSchemaComplexType type, QName name, ClrTypeName declared) {
    Instance instance = instanceOf(type, name);
    if (instance != null) {
      instances.put(declared, instance);
      var generic =
          new ClrTypeName(
              declared.namespace(),
              List.of(
                  Declarations.identifier(stem(instance.pattern))
                      + "`"
                      + instance.arguments.size()));
      if (!genericNames.containsValue(generic)) {
        genericNames.putIfAbsent(instance.pattern, generic);
      }
    }
  }

  List<TypeDef> merge(List<TypeDef> declared) {
    List<TypeDef> generics = new ArrayList<>();
    // Giving up one generic type changes the members of others, so all are tried again.
    for (int before = -1; before != genericNames.size(); ) {
      before = genericNames.size();
      generics.clear();
      for (QName pattern : List.copyOf(genericNames.keySet())) {
        TypeDef generic = generalize(pattern, declared);
        if (generic == null) {
          genericNames.remove(pattern);
        } else {
          generics.add(generic);
        }
      }
    }
    Stream<TypeDef> others =
        declared.stream()
            .filter(type -> genericOf(type.name()) == null)
            .map(this::withGenericTypes);
    return Stream.concat(others, generics.stream()).toList();
  }

  private @Nullable Instance instanceOf(XmlSchemaComplexType type, QName name) {
    Element generic = AppInfo.find(type, "GenericType");
    List<ContractType> arguments = generic == null ? null : argumentsOf(generic);
    if (generic == null || arguments == null || arguments.isEmpty()) {
      return null;
    }
    String pattern = generic.getAttribute("Name");
    // The name differs for a nested generic type, which the runtime would then name wrongly.
    return ContractType.expand(pattern, arguments.stream().map(ContractType::argumentName).toList())
            .equals(name.getLocalPart())
        ? new Instance(new QName(name.getNamespaceURI(), pattern), arguments)
        : null;
  }

  private @Nullable List<ContractType> argumentsOf(Element generic) {
    List<ContractType> arguments = new ArrayList<>();
    for (Element parameter : Xml.children(generic, "GenericParameter")) {
      List<ContractType> inner = argumentsOf(parameter);
      if (inner == null) {
        return null;
      }
      String pattern = parameter.getAttribute("Name");
      String name =
          ContractType.expand(pattern, inner.stream().map(ContractType::argumentName).toList());
      ContractType argument =
          pattern.startsWith("NullableOf") && inner.size() == 1
              ? inner.get(0).nullableIf(true)
              : types.apply(new QName(parameter.getAttribute("Namespace"), name));
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    return arguments;
  }

  private @Nullable TypeDef generalize(QName pattern, List<TypeDef> declared) {
    ClrTypeName name = Objects.requireNonNull(genericNames.get(pattern));
    List<TypeDef> closed =
        declared.stream()
            .filter(type -> name.equals(genericOf(type.name())))
            .map(this::withGenericTypes)
            .toList();
    TypeDef first = closed.get(0);
    if (closed.stream()
        .anyMatch(
            type ->
                type.base() != null
                    || type.has(AttributeNames.KNOWN_TYPE)
                    || !outline(type).equals(outline(first)))) {
      return null;
    }
    List<List<ContractType>> arguments =
        closed.stream()
            .map(
                type ->
                    Objects.requireNonNull(instances.get(type.name())).arguments.stream()
                        .map(
                            each ->
                                new ContractType(
                                    substitute(each.type()), each.name(), each.isValueType()))
                        .toList())
            .toList();
    var template = new Template(arguments);
    TypeDef.Builder generic = TypeDef.builder(name, first.kind(), first.origin());
    for (int i = 0; i < first.members().size(); i++) {
      int position = i;
      TypeRef type =
          template.ofMember(
              closed.stream().map(each -> each.members().get(position).type()).toList());
      if (type == null) {
        return null;
      }
      generic.members.add(first.members().get(i).withType(type));
    }
    generic.traits.addAll(first.traits());
    generic.typeParameters.addAll(template.parameters());
    generic.doc = first.doc();
    String usual =
        IntStream.range(0, arguments.get(0).size())
            .mapToObj(i -> "{" + i + "}")
            .collect(Collectors.joining("", name.simpleName() + "Of", "{#}"));
    for (Attribute contract : first.attributes()) {
      generic.attributes.add(
          contract.with(
              "Name", usual.equals(pattern.getLocalPart()) ? "" : pattern.getLocalPart()));
    }
    return template.isAmbiguous() ? null : generic.build();
  }

  /** Returns what all the instances of one declaration have in common. */
  private static List<List<Attribute>> outline(TypeDef type) {
    return type.members().stream().map(Member::attributes).toList();
  }

  private TypeDef withGenericTypes(TypeDef type) {
    TypeRef.Named base = type.base();
    return type.withContent(
        base == null ? null : (TypeRef.Named) substitute(base),
        type.members().stream().map(member -> member.withType(substitute(member.type()))).toList());
  }

  /** Returns a type with each closed class in it replaced by an instance of its generic type. */
  TypeRef substitute(TypeRef type) {
    if (!(type instanceof TypeRef.Named named)) {
      return type;
    }
    ClrTypeName generic = genericOf(named.name());
    Stream<TypeRef> arguments =
        generic == null
            ? named.arguments().stream()
            : Objects.requireNonNull(instances.get(named.name())).arguments.stream()
                .map(ContractType::type);
    return new TypeRef.Named(
        Objects.requireNonNullElse(generic, named.name()),
        arguments.map(this::substitute).toList(),
        named.nullness());
  }

  private @Nullable ClrTypeName genericOf(ClrTypeName closed) {
    Instance instance = instances.get(closed);
    return instance == null ? null : genericNames.get(instance.pattern);
  }

  private static String stem(QName pattern) {
    return pattern.getLocalPart().replaceFirst("(?s)(Of)?\\{.*", "");
  }
}
