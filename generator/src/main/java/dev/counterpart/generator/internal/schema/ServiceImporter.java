package dev.counterpart.generator.internal.schema;

import static dev.counterpart.generator.internal.model.ServiceAttributes.serviceAttribute;
import static java.util.Objects.requireNonNull;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Gap;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Declares a service contract for each port type, with message contracts where parameters will not
 * do.
 */
final class ServiceImporter {
  private final ElementTypes elements;
  private final Map<ClrTypeName, TypeDef> declared = new LinkedHashMap<>();

  /**
   * The classes of wrapper elements whose children have become parameters or members of a message.
   */
  private final Set<ClrTypeName> unwrapped = new HashSet<>();

  /** The types that stay in use, though they may be among those. */
  private final Set<ClrTypeName> used = new HashSet<>();

  /** Each mention of an element in a message. */
  private final List<QName> sent;

  private ServiceImporter(List<PortTypes.PortType> portTypes, ElementTypes elements) {
    this.elements = elements;
    this.sent = PortTypes.elementsIn(portTypes);
    noteUses(elements.all());
  }

  /** Returns the schemas' types and the services' own, less the wrappers that nothing needs. */
  static List<TypeDef> addServices(List<PortTypes.PortType> portTypes, ElementTypes elements) {
    var importer = new ServiceImporter(portTypes, elements);
    portTypes.forEach(importer::addService);
    return importer.allTypes();
  }

  private void noteUses(Collection<TypeDef> types) {
    types.stream()
        .flatMap(type -> type.members().stream())
        .flatMap(member -> member.type().namedTypes())
        .forEach(type -> used.add(type.name()));
  }

  private List<TypeDef> allTypes() {
    noteUses(declared.values());
    Stream<TypeDef> kept =
        elements.all().stream()
            .filter(type -> !unwrapped.contains(type.name()) || used.contains(type.name()));
    return Stream.concat(kept, declared.values().stream()).toList();
  }

  private void addService(PortTypes.PortType portType) {
    TypeDef.Builder service =
        declare(portType, portType.name().getLocalPart(), TypeDef.Kind.INTERFACE);
    service.doc = portType.doc();
    service.attributes.add(
        serviceAttribute(ServiceAttributes.SERVICE_CONTRACT)
            .with("Name", portType.name().getLocalPart())
            .with("Namespace", portType.name().getNamespaceURI()));
    if (!elements.areContracts) {
      service.attributes.add(
          serviceAttribute(ServiceAttributes.XML_SERIALIZER_FORMAT).with("SupportFaults", true));
    }
    portType.leftOut().forEach(reason -> service.gaps.add(new Gap("", reason)));
    portType.calls().forEach(call -> service.operations.add(operation(portType, call)));
    if (takesObject(service)) {
      elements.knownTypes.forEach(
          type -> service.attributes.add(serviceAttribute(ServiceAttributes.KNOWN_TYPE, type)));
    }
    declared.put(service.name, service.build());
  }

  private Operation operation(PortTypes.PortType portType, PortTypes.Call call) {
    PortTypes.Message output = call.output();
    List<Attribute> attributes = new ArrayList<>();
    attributes.add(
        serviceAttribute(ServiceAttributes.OPERATION_CONTRACT)
            .with("Name", call.name())
            .with("Action", call.input().action())
            .with("ReplyAction", output == null ? null : output.action())
            .with("IsOneWay", output == null));
    for (PortTypes.Fault fault : call.faults()) {
      TypeRef detail = elements.typeOf(fault.detail());
      detail.namedTypes().forEach(type -> used.add(type.name()));
      attributes.add(
          serviceAttribute(ServiceAttributes.FAULT_CONTRACT, detail)
              .with("Name", fault.detail().getLocalPart())
              .with("Namespace", fault.detail().getNamespaceURI())
              .with("Action", fault.action()));
    }
    String name = Declarations.identifier(call.name());
    WrappedParameters plain =
        WrappedParameters.of(call, portType.name().getNamespaceURI(), elements);
    if (plain != null) {
      Stream.concat(Stream.of(call.input()), Stream.ofNullable(output))
          .forEach(message -> unwrap(message.body().get(0)));
      return new Operation(name, plain.parameters(), plain.result(), attributes, call.doc());
    }
    return new Operation(
        name,
        List.of(message("request", portType, name + "Request", call.input())),
        output == null
            ? WrappedParameters.NO_RESULT
            : message("", portType, name + "Response", output),
        attributes,
        call.doc());
  }

  private Operation.Parameter message(
      String parameter, PortTypes.PortType portType, String name, PortTypes.Message message) {
    QName wrapper = message.body().size() == 1 ? message.body().get(0) : null;
    List<ElementTypes.Child> children = wrapper == null ? null : elements.childrenOf(wrapper);
    TypeDef replaced = wrapper == null || children == null ? null : unwrap(wrapper);
    boolean isOnlyUse = Collections.frequency(sent, wrapper) == 1;
    TypeDef.Builder type = declareMessage(portType, name, isOnlyUse ? replaced : null);
    String namespace = portType.name().getNamespaceURI();
    Set<String> taken = new HashSet<>();
    BiConsumer<Attribute, ElementTypes.Child> add =
        (attribute, child) ->
            type.members.add(
                Member.property(
                    Declarations.memberName(child.name(), taken),
                    child.type(),
                    List.of(attribute.with("Name", child.name())),
                    child.doc()));
    for (QName header : message.headers()) {
      TypeRef optional = elements.typeOf(header).with(Nullness.NULLABLE);
      add.accept(
          part(ServiceAttributes.HEADER, header, namespace),
          new ElementTypes.Child(header.getLocalPart(), optional, Doc.NONE));
    }
    Attribute contract = serviceAttribute(ServiceAttributes.MESSAGE_CONTRACT);
    if (wrapper != null && children != null) {
      type.attributes.add(
          contract
              .with("WrapperName", wrapper.getLocalPart())
              .with("WrapperNamespace", unless(wrapper, namespace)));
      for (ElementTypes.Child child : children) {
        add.accept(
            part(ServiceAttributes.BODY_MEMBER, wrapper, namespace)
                .with("Order", (long) type.members.size()),
            child);
      }
    } else {
      type.attributes.add(contract.with("IsWrapped", false));
      for (QName element : message.body()) {
        add.accept(
            part(ServiceAttributes.BODY_MEMBER, element, namespace)
                .with("Order", (long) type.members.size()),
            new ElementTypes.Child(element.getLocalPart(), elements.typeOf(element), Doc.NONE));
      }
    }
    declared.put(type.name, type.build());
    return new Operation.Parameter(
        parameter, TypeRef.of(type.name), Operation.Direction.IN, List.of(), Doc.NONE);
  }

  /**
   * A message takes over the name of the wrapper's class that it replaces, if it wants that name.
   */
  private TypeDef.Builder declareMessage(
      PortTypes.PortType portType, String name, @Nullable TypeDef replaced) {
    if (replaced != null
        && replaced.name().simpleName().equals(name)
        && !used.contains(replaced.name())) {
      TypeDef.Builder type =
          TypeDef.builder(replaced.name(), TypeDef.Kind.CLASS, replaced.origin());
      type.traits.add(TypeDef.Trait.PUBLIC);
      type.doc = replaced.doc();
      return type;
    }
    boolean isTaken =
        elements.all().stream().anyMatch(type -> type.name().simpleName().equals(name));
    return declare(portType, isTaken ? name + "Message" : name, TypeDef.Kind.CLASS);
  }

  private TypeDef.Builder declare(PortTypes.PortType portType, String name, TypeDef.Kind kind) {
    return elements.declarations.declareApart(
        portType.name().getNamespaceURI(), portType.fileName(), name, kind);
  }

  private TypeDef unwrap(QName wrapper) {
    TypeDef type = requireNonNull(elements.ownClassOf(wrapper));
    unwrapped.add(type.name());
    return type;
  }

  private boolean takesObject(TypeDef.Builder service) {
    return Stream.concat(
            service.operations.stream().flatMap(Operation::types),
            declared.values().stream()
                .flatMap(message -> message.members().stream())
                .map(Member::type))
        .flatMap(TypeRef::namedTypes)
        .anyMatch(type -> type.is("System.Object"));
  }

  private static Attribute part(String attribute, QName element, String serviceNamespace) {
    return serviceAttribute(attribute).with("Namespace", unless(element, serviceNamespace));
  }

  private static @Nullable String unless(QName name, String usualNamespace) {
    return name.getNamespaceURI().equals(usualNamespace) ? null : name.getNamespaceURI();
  }
}
