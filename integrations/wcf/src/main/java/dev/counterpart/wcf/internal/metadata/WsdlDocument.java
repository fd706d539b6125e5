package dev.counterpart.wcf.internal.metadata;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.contract.DeclaredFault;
import dev.counterpart.wcf.internal.contract.MessageLayout;
import dev.counterpart.wcf.internal.contract.Part;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.endpoint.Wire;
import dev.counterpart.wcf.internal.message.DomChildren;
import dev.counterpart.xml.internal.schema.MessageSchemas;
import java.util.List;
import javax.xml.namespace.QName;
import org.apache.cxf.binding.soap.Soap11;
import org.apache.cxf.helpers.DOMUtils;
import org.apache.cxf.staxutils.StaxUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Builds a WSDL 1.1 document. */
final class WsdlDocument {
  private static final String POLICY = "http://schemas.xmlsoap.org/ws/2004/09/policy";
  private static final String UTILITY =
      "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd";

  private final String namespace;
  private final WcfBinding binding;
  private final WsdlNode root;
  private final MessageSchemas schemas;
  private final WsdlNode portType;
  private final WsdlNode bound;
  private final WsdlNode port;

  WsdlDocument(ServiceDescription contract, WcfBinding binding) {
    this.namespace = contract.name().getNamespaceURI();
    this.binding = binding;
    this.schemas = new MessageSchemas(namespace);
    String name = contract.name().getLocalPart();
    String bindingName = bindingPrefix() + "_" + name;
    root = definitions().set("name", name + "Service");
    WsdlNode policy = binding == WcfBinding.BASIC_HTTP ? null : addPolicy(bindingName + "_policy");
    WsdlNode types = root.add("wsdl:types");
    portType = root.add("wsdl:portType", name);
    bound = root.add("wsdl:binding", bindingName).set("type", contract.name());
    if (policy != null) {
      bound.add("wsp:PolicyReference").set("URI", "#" + bindingName + "_policy");
    }
    bound.add(soap("binding")).set("transport", "http://schemas.xmlsoap.org/soap/http");
    contract.operations().forEach(operation -> addOperation(name + "_" + operation, operation));
    for (Document schema : InlineSchemas.of(schemas)) {
      Document owner = root.element().getOwnerDocument();
      types.element().appendChild(owner.importNode(schema.getDocumentElement(), true));
    }
    port =
        root.add("wsdl:service", name + "Service")
            .add("wsdl:port", bindingName)
            .set("binding", new QName(namespace, bindingName))
            .add(soap("address"));
  }

  String textAt(String address) {
    port.set("location", address);
    return "<?xml version=\"1.0\" encoding=\"utf-8\"?>" + StaxUtils.toString(root.element());
  }

  private WsdlNode definitions() {
    Document document = DOMUtils.createDocument();
    Element element = document.createElementNS(WsdlNode.WSDL, "wsdl:definitions");
    document.appendChild(element);
    WsdlNode node =
        new WsdlNode(element)
            .declare("wsdl", WsdlNode.WSDL)
            .declare("soap", "http://schemas.xmlsoap.org/wsdl/soap/")
            .declare("soap12", "http://schemas.xmlsoap.org/wsdl/soap12/")
            .declare("wsaw", "http://www.w3.org/2006/05/addressing/wsdl")
            .declare("wsp", POLICY)
            .declare("wsu", UTILITY);
    return namespace.isEmpty()
        ? node
        : node.declare("tns", namespace).set("targetNamespace", namespace);
  }

  private WsdlNode addPolicy(String id) {
    WsdlNode all = root.add("wsp:Policy").set("wsu:Id", id).add("wsp:ExactlyOne").add("wsp:All");
    if (binding == WcfBinding.BINARY_HTTP) {
      all.declare("msb", "http://schemas.microsoft.com/ws/06/2004/mspolicy/netbinary1")
          .add("msb:BinaryEncoding");
    } else if (binding == WcfBinding.MTOM) {
      all.declare("wsoma", POLICY + "/optimizedmimeserialization")
          .add("wsoma:OptimizedMimeSerialization");
    }
    if (Wire.hasAddressing(binding)) {
      all.add("wsaw:UsingAddressing");
    }
    return all;
  }

  private void addOperation(String stem, ServiceOperation operation) {
    WsdlNode declared = portType.add("wsdl:operation", operation.toString());
    WsdlNode used = bound.add("wsdl:operation", operation.toString());
    used.add(soap("operation")).set("soapAction", operation.action()).set("style", "document");
    addMessage(
        stem + "_InputMessage",
        operation.signature().request(),
        declared.add("wsdl:input").set("wsaw:Action", operation.action()),
        used.add("wsdl:input"));
    if (!operation.isOneWay()) {
      addMessage(
          stem + "_OutputMessage",
          operation.signature().reply(),
          declared.add("wsdl:output").set("wsaw:Action", operation.replyAction()),
          used.add("wsdl:output"));
    }
    for (DeclaredFault fault : operation.faults()) {
      String name = stem + "_" + fault.name() + "_FaultMessage";
      schemas.addElement(fault.detail());
      newMessage(name).add("wsdl:part", "detail").set("element", fault.detail().name());
      declared
          .add("wsdl:fault", fault.name())
          .set("wsaw:Action", fault.action())
          .set("message", new QName(namespace, name));
      used.add("wsdl:fault", fault.name()).add(soap("fault"), fault.name()).set("use", "literal");
    }
  }

  private void addMessage(String name, MessageLayout layout, WsdlNode declared, WsdlNode used) {
    WsdlNode message = newMessage(name);
    declared.set("message", new QName(namespace, name));
    QName wrapper = layout.wrapper();
    if (wrapper != null) {
      schemas.addWrapper(wrapper, layout.body().stream().map(Part::codec).toList());
      message.add("wsdl:part", "parameters").set("element", wrapper);
    } else {
      layout.body().forEach(part -> addPart(message, part));
    }
    if (!layout.headers().isEmpty()) {
      WsdlNode headers = newMessage(name + "_Headers");
      for (Part header : layout.headers()) {
        used.add(soap("header"))
            .set("message", new QName(namespace, name + "_Headers"))
            .set("part", addPart(headers, header))
            .set("use", "literal");
      }
    }
    used.add(soap("body")).set("use", "literal");
  }

  /** Returns the part's name, which has a number if another namespace has the same element. */
  private String addPart(WsdlNode message, Part part) {
    schemas.addElement(part.codec());
    String local = part.name().getLocalPart();
    List<Element> earlier = DomChildren.of(message.element());
    boolean isTaken = earlier.stream().anyMatch(other -> other.getAttribute("name").equals(local));
    String name = isTaken ? local + earlier.size() : local;
    message.add("wsdl:part", name).set("element", part.name());
    return name;
  }

  /** Messages come before the port type. */
  private WsdlNode newMessage(String name) {
    WsdlNode message = root.add("wsdl:message", name);
    root.element().insertBefore(message.element(), portType.element());
    return message;
  }

  private String soap(String name) {
    return (Wire.soapVersion(binding) instanceof Soap11 ? "soap:" : "soap12:") + name;
  }

  private String bindingPrefix() {
    return switch (binding) {
      case BASIC_HTTP, MTOM -> "BasicHttpBinding";
      case WS_HTTP -> "WSHttpBinding";
      case BINARY_HTTP -> "CustomBinding";
    };
  }
}
