package dev.counterpart.generator.internal.schema;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.generator.internal.io.Xml;
import dev.counterpart.generator.internal.model.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads the port types of WSDL documents, with what their SOAP bindings add to them. */
final class PortTypes {
  private static final Set<String> SOAP =
      Set.of(Namespaces.WSDL + "soap/", Namespaces.WSDL + "soap12/");
  private static final List<String> ADDRESSING =
      List.of(
          "http://www.w3.org/2006/05/addressing/wsdl",
          "http://www.w3.org/2007/05/addressing/metadata");

  /**
   * @param leftOut a sentence for each operation that cannot be called
   */
  record PortType(QName name, String fileName, List<Call> calls, List<String> leftOut, Doc doc) {}

  /**
   * @param output null for a one-way operation
   */
  record Call(String name, Message input, @Nullable Message output, List<Fault> faults, Doc doc) {}

  /** The global elements in a message's body and in its headers. */
  record Message(@Nullable String action, List<QName> body, List<QName> headers) {}

  record Fault(@Nullable String action, QName detail) {}

  /** Says why an operation is left out. */
  private static final class Unsupported extends Exception {
    private static final long serialVersionUID = 1;

    Unsupported(String reason) {
      super(reason);
    }
  }

  private final SchemaIndex index;
  private final Map<QName, Element> messages = new HashMap<>();
  private final Map<QName, List<Element>> bindings = new HashMap<>();

  private PortTypes(SchemaIndex index) {
    this.index = index;
  }

  static List<PortType> read(List<SchemaDocuments.Part> definitions, SchemaIndex index) {
    var reader = new PortTypes(index);
    for (SchemaDocuments.Part part : definitions) {
      Xml.children(part.element(), "message")
          .forEach(each -> reader.messages.putIfAbsent(nameOf(each), each));
      for (Element binding : Xml.children(part.element(), "binding")) {
        reader
            .bindings
            .computeIfAbsent(reference(binding, "type"), key -> new ArrayList<>())
            .add(binding);
      }
    }
    Map<QName, PortType> found = new LinkedHashMap<>();
    for (SchemaDocuments.Part part : definitions) {
      for (Element portType : Xml.children(part.element(), "portType")) {
        List<Element> all = reader.bindings.getOrDefault(nameOf(portType), List.of());
        Element binding =
            all.stream().filter(each -> !soap(each, "binding").isEmpty()).findFirst().orElse(null);
        // ASMX repeats a service for plain HTTP GET and POST.
        if (binding != null || all.isEmpty()) {
          found.putIfAbsent(nameOf(portType), reader.portType(portType, binding, part.fileName()));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns the element of each part of each message, as often as it is mentioned. */
  static List<QName> elementsIn(List<PortType> portTypes) {
    List<QName> elements = new ArrayList<>();
    for (Call call : portTypes.stream().flatMap(each -> each.calls.stream()).toList()) {
      Stream.concat(Stream.of(call.input), Stream.ofNullable(call.output))
          .flatMap(message -> Stream.of(message.body, message.headers))
          .forEach(elements::addAll);
      call.faults.forEach(fault -> elements.add(fault.detail));
    }
    return elements;
  }

  private PortType portType(Element portType, @Nullable Element binding, String fileName) {
    List<Call> calls = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Element operation : Xml.children(portType, "operation")) {
      String name = operation.getAttribute("name");
      try {
        if (!names.add(name)) {
          throw new Unsupported("an earlier operation has the same name");
        }
        calls.add(call(operation, binding));
      } catch (Unsupported e) {
        leftOut.add("The operation " + name + " is left out, since " + e.getMessage() + ".");
      }
    }
    return new PortType(nameOf(portType), fileName, calls, leftOut, documentation(portType));
  }

  private Call call(Element operation, @Nullable Element binding) throws Unsupported {
    String name = operation.getAttribute("name");
    Element bound =
        children(binding, "operation").stream()
            .filter(each -> each.getAttribute("name").equals(name))
            .findFirst()
            .orElse(null);
    String style =
        requireNonNullElse(
            stated(bound, "operation", "style"),
            String.valueOf(stated(binding, "binding", "style")));
    List<Element> exchange =
        Xml.children(operation).stream()
            .filter(each -> each.getLocalName().matches("input|output"))
            .toList();
    if (style.equals("rpc")) {
      throw new Unsupported("it has the RPC style, and only the document style is supported");
    } else if (exchange.isEmpty() || !exchange.get(0).getLocalName().equals("input")) {
      throw new Unsupported("it is a callback, which needs a duplex binding");
    }
    List<Fault> faults = new ArrayList<>();
    for (Element fault : Xml.children(operation, "fault")) {
      for (QName detail : elementsOf(fault, part -> true)) {
        faults.add(new Fault(actionOf(fault), detail));
      }
    }
    String soapAction = stated(bound, "operation", "soapAction");
    String action =
        soapAction != null ? soapAction : requireNonNullElse(actionOf(exchange.get(0)), "");
    return new Call(
        name,
        message(exchange.get(0), bound, action),
        exchange.size() < 2 ? null : message(exchange.get(1), bound, actionOf(exchange.get(1))),
        faults,
        documentation(operation));
  }

  private Message message(Element declared, @Nullable Element operation, @Nullable String action)
      throws Unsupported {
    Element bound = children(operation, declared.getLocalName()).stream().findFirst().orElse(null);
    if ("encoded".equals(stated(bound, "body", "use"))) {
      throw new Unsupported("it uses SOAP encoding, and only literal content is supported");
    }
    List<QName> headers = new ArrayList<>();
    Set<String> inHeaders = new HashSet<>();
    for (Element header : soap(bound, "header")) {
      String part = header.getAttribute("part");
      headers.addAll(elementsOf(header, part::equals));
      if (reference(header, "message").equals(reference(declared, "message"))) {
        inHeaders.add(part);
      }
    }
    return new Message(action, elementsOf(declared, part -> !inHeaders.contains(part)), headers);
  }

  /** Returns the elements of some of the parts of the message that an element refers to. */
  private List<QName> elementsOf(Element referrer, Predicate<String> isWanted) throws Unsupported {
    QName name = reference(referrer, "message");
    Element message = messages.get(name);
    if (message == null) {
      throw new Unsupported("its message " + name + " is not declared");
    }
    List<QName> elements = new ArrayList<>();
    for (Element part : Xml.children(message, "part")) {
      QName element = reference(part, "element");
      if (!isWanted.test(part.getAttribute("name"))) {
        continue;
      } else if (index.findElement(element) == null && ElementTypes.builtIn(element) == null) {
        throw new Unsupported(
            "its part "
                + part.getAttribute("name")
                + " is not an element that the schemas declare");
      }
      elements.add(element);
    }
    return elements;
  }

  private static @Nullable String actionOf(Element message) {
    return ADDRESSING.stream()
        .filter(namespace -> message.hasAttributeNS(namespace, "Action"))
        .map(namespace -> message.getAttributeNS(namespace, "Action"))
        .findFirst()
        .orElse(null);
  }

  /** Returns an attribute of one of SOAP's extensions in an element, or null if it is empty. */
  private static @Nullable String stated(
      @Nullable Element parent, String extension, String attribute) {
    return soap(parent, extension).stream()
        .map(each -> each.getAttribute(attribute))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(null);
  }

  private static List<Element> soap(@Nullable Element parent, String localName) {
    return children(parent, localName).stream()
        .filter(each -> SOAP.contains(String.valueOf(each.getNamespaceURI())))
        .toList();
  }

  private static List<Element> children(@Nullable Element parent, String localName) {
    return parent == null ? List.of() : Xml.children(parent, localName);
  }

  private static Doc documentation(Element element) {
    return Doc.of(
        Xml.children(element, "documentation").stream()
            .map(Element::getTextContent)
            .collect(Collectors.joining(" ")));
  }

  private static QName nameOf(Element declaration) {
    return new QName(
        ((Element) declaration.getParentNode()).getAttribute("targetNamespace"),
        declaration.getAttribute("name"));
  }

  private static QName reference(Element element, String attribute) {
    String text = element.getAttribute(attribute).strip();
    int colon = text.indexOf(':');
    return new QName(
        element.lookupNamespaceURI(colon < 0 ? null : text.substring(0, colon)),
        text.substring(colon + 1));
  }
}
