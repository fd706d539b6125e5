package dev.counterpart.generator.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds WCF's attributes, which CoreWCF declares again in a namespace of its own. */
public final class ServiceAttributes {
  public static final String WCF = "System.ServiceModel.";
  public static final String CORE_WCF = "CoreWCF.";

  public static final String SERVICE_CONTRACT = "ServiceContract";
  public static final String OPERATION_CONTRACT = "OperationContract";
  public static final String FAULT_CONTRACT = "FaultContract";
  public static final String KNOWN_TYPE = "ServiceKnownType";
  public static final String XML_SERIALIZER_FORMAT = "XmlSerializerFormat";
  public static final String PARAMETER = "MessageParameter";
  public static final String MESSAGE_CONTRACT = "MessageContract";
  public static final String HEADER = "MessageHeader";
  public static final String BODY_MEMBER = "MessageBodyMember";

  private ServiceAttributes() {}

  public static Attribute serviceAttribute(String simpleName, Object... arguments) {
    return Attribute.of(WCF + simpleName, arguments);
  }

  public static List<Attribute> all(Attributed part, String simpleName) {
    return Stream.of(WCF, CORE_WCF)
        .flatMap(namespace -> part.attributes(namespace + simpleName).stream())
        .toList();
  }

  public static @Nullable Attribute find(Attributed part, String simpleName) {
    List<Attribute> found = all(part, simpleName);
    return found.isEmpty() ? null : found.get(0);
  }

  public static boolean isService(TypeDef type) {
    return type.kind() == TypeDef.Kind.INTERFACE && find(type, SERVICE_CONTRACT) != null;
  }

  public static boolean isMessage(TypeDef type) {
    return find(type, MESSAGE_CONTRACT) != null;
  }

  /** Returns whether a member of a message contract travels in the message. */
  public static boolean isPart(Member member) {
    return find(member, HEADER) != null || find(member, BODY_MEMBER) != null;
  }

  /** Returns the types of a service's faults, and its known types. */
  public static Stream<TypeRef> typesNamedBy(TypeDef service) {
    return Stream.<Attributed>concat(Stream.of(service), service.operations().stream())
        .flatMap(
            part -> Stream.of(FAULT_CONTRACT, KNOWN_TYPE).flatMap(name -> all(part, name).stream()))
        // With a method's name, the type is the class that has the method.
        .filter(attribute -> attribute.argument(String.class) == null)
        .flatMap(Attribute::types);
  }
}
