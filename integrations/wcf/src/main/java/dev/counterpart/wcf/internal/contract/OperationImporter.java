package dev.counterpart.wcf.internal.contract;

import dev.counterpart.annotations.service.FaultContract;
import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceKnownType;
import dev.counterpart.annotations.service.XmlSerializerFormat;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Describes methods by their annotations, with WCF's default names and actions. */
final class OperationImporter {
  private static final String ASYNC = "Async";

  private final DataContractSettings settings;
  private final Map<List<Object>, Codecs> codecs = new HashMap<>();

  OperationImporter(DataContractSettings settings) {
    this.settings = settings;
  }

  ServiceOperation describe(Method method) {
    OperationContract given = method.getAnnotation(OperationContract.class);
    Class<?> owner = method.getDeclaringClass();
    if (given == null) {
      throw new InvalidContractException("mark it @OperationContract, or give it a default body");
    } else if (method.getTypeParameters().length + owner.getTypeParameters().length > 0) {
      throw new InvalidContractException("an operation and its contract cannot be generic");
    }
    QName contract = ServiceDescription.nameOf(owner);
    String local = given.name().isEmpty() ? defaultName(method) : given.name();
    var name = new QName(contract.getNamespaceURI(), local);
    String action = defaultAction(contract, local);
    XmlSerializerFormat format = method.getAnnotation(XmlSerializerFormat.class);
    format = format != null ? format : owner.getAnnotation(XmlSerializerFormat.class);
    Signature signature = signatureOf(method, name, codecsFor(method, format != null));
    List<DeclaredFault> faults =
        faultsOf(
            method,
            contract.getNamespaceURI(),
            action,
            codecsFor(method, format != null && format.supportFaults()));
    if (given.isOneWay() && (signature.reply().size() > 0 || !faults.isEmpty())) {
      throw new InvalidContractException(
          "a one-way operation has no reply, so it can have no result, Out, Ref or @FaultContract");
    }
    checkDistinct(signature.request());
    checkDistinct(signature.reply());
    return new ServiceOperation(
        Access.opened(method),
        name,
        actionOr(given.action(), action),
        actionOr(given.replyAction(), action + "Response"),
        given.isOneWay(),
        signature,
        faults);
  }

  private static Signature signatureOf(Method method, QName name, Codecs codecs) {
    DataType returned = DataType.ofAnnotated(method.getAnnotatedReturnType());
    DataType value =
        ServiceOperation.returnsFuture(method)
            ? returned.arguments().get(0)
            : returned.withNullable(true);
    DataType result = value.boxedClass() == Void.class ? null : value;
    List<DataType> parameters =
        Stream.of(method.getAnnotatedParameterTypes()).map(DataType::ofAnnotated).toList();
    return MessageClass.isOne(result) || parameters.stream().anyMatch(MessageClass::isOne)
        ? MessageSignature.of(parameters, result, name.getNamespaceURI(), codecs)
        : new ParameterSignature(method, name, result, codecs);
  }

  private static List<DeclaredFault> faultsOf(
      Method method, String namespace, String action, Codecs codecs) {
    List<DeclaredFault> faults = new ArrayList<>();
    for (FaultContract given : method.getAnnotationsByType(FaultContract.class)) {
      DataType type = DataType.of(given.value()).withNullable(true);
      boolean isNamed = !given.name().isEmpty();
      String name = isNamed ? given.name() : defaultFaultName(type);
      faults.add(
          new DeclaredFault(
              name,
              actionOr(given.action(), action + name),
              isNamed
                  ? codecs.of(
                      type, new QName(Codecs.namespaceOr(given.namespace(), namespace), name))
                  : codecs.ofRoot(type, namespace),
              DeclaredFault.exceptionFor(given.value(), method)));
    }
    return List.copyOf(faults);
  }

  private static String defaultFaultName(DataType detail) {
    Class<?> type = detail.rawClass();
    return (type.isArray()
            ? "ArrayOf" + type.componentType().getSimpleName()
            : type.getSimpleName())
        + "Fault";
  }

  private Codecs codecsFor(Method method, boolean usesXmlSerializer) {
    List<ServiceKnownType> known = KnownTypes.declaredFor(method);
    Class<?> contract = method.getDeclaringClass();
    return codecs.computeIfAbsent(
        List.of(contract, known, usesXmlSerializer),
        key -> new Codecs(KnownTypes.addTo(settings, known, contract), usesXmlSerializer));
  }

  private static void checkDistinct(MessageLayout message) {
    for (List<Part> parts : List.of(message.body(), message.headers())) {
      Set<QName> names = new HashSet<>();
      for (Part part : parts) {
        if (!names.add(part.name())) {
          throw new InvalidContractException(
              "two parts of one message are named " + part.name() + "; rename one");
        }
      }
    }
  }

  private static String defaultName(Method method) {
    String name = method.getName();
    if (ServiceOperation.returnsFuture(method) && name.endsWith(ASYNC)) {
      name = name.substring(0, name.length() - ASYNC.length());
    }
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String defaultAction(QName contract, String operation) {
    String namespace = contract.getNamespaceURI();
    String base =
        namespace.isEmpty() ? "urn:" : namespace.endsWith("/") ? namespace : namespace + "/";
    return base + contract.getLocalPart() + "/" + operation;
  }

  private static String actionOr(String given, String byDefault) {
    return given.equals(OperationContract.DEFAULT_ACTION) ? byDefault : given;
  }
}
