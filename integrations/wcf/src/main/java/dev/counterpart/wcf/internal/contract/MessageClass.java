package dev.counterpart.wcf.internal.contract;

import static java.util.Objects.requireNonNull;

import dev.counterpart.annotations.service.MessageBodyMember;
import dev.counterpart.annotations.service.MessageContract;
import dev.counterpart.annotations.service.MessageHeader;
import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A class with {@code @MessageContract}, whose members are the parts of one message. */
final class MessageClass {
  private record Slot(Member member, Part part, int order) {}

  private static final Comparator<Slot> IN_ORDER =
      Comparator.comparingInt(Slot::order)
          .thenComparing(slot -> slot.part.name().getLocalPart())
          .thenComparing(slot -> slot.part.name().getNamespaceURI());

  private final ObjectContract contract;
  private final MessageLayout layout;

  /** The member behind each of the message's values. */
  private final List<Member> members;

  private final Operation constructor;

  MessageClass(DataType type, String serviceNamespace, Codecs codecs) {
    contract = ObjectContract.viewOf(type);
    constructor = constructorOf(contract);
    List<Slot> body = new ArrayList<>();
    List<Slot> headers = new ArrayList<>();
    for (Member member : contract.members()) {
      MessageHeader header = member.annotation(MessageHeader.class);
      MessageBodyMember inBody = member.annotation(MessageBodyMember.class);
      check(member, header != null, inBody != null);
      if (header != null) {
        QName name = nameOf(member, header.name(), header.namespace(), serviceNamespace);
        Part part =
            new Part(codecs.of(member.type(), name), header.mustUnderstand(), header.actor());
        headers.add(new Slot(member, part, -1));
      } else if (inBody != null) {
        QName name = nameOf(member, inBody.name(), inBody.namespace(), serviceNamespace);
        body.add(new Slot(member, Part.inBody(codecs.of(member.type(), name)), inBody.order()));
      }
    }
    body.sort(IN_ORDER);
    headers.sort(IN_ORDER);
    members = Stream.concat(body.stream(), headers.stream()).map(Slot::member).toList();
    layout =
        new MessageLayout(
            wrapperOf(type.rawClass(), serviceNamespace),
            body.stream().map(Slot::part).toList(),
            headers.stream().map(Slot::part).toList());
  }

  static boolean isOne(@Nullable DataType type) {
    return type != null && type.rawClass().isAnnotationPresent(MessageContract.class);
  }

  MessageLayout layout() {
    return layout;
  }

  @Nullable Object[] toValues(@Nullable Object message) {
    if (message == null) {
      throw new SerializationException(
          "The message contract " + contract + " is a whole message, so it cannot be null.");
    }
    return members.stream().map(member -> member.get(message)).toArray();
  }

  Object fromValues(@Nullable Object[] values) {
    if (contract.type().rawClass().isRecord()) {
      return constructor.create(
          contract.members().stream()
              .filter(Member::isComponent)
              .map(member -> values[members.indexOf(member)])
              .toArray());
    }
    Object message = constructor.create();
    for (int i = 0; i < values.length; i++) {
      members.get(i).set(message, values[i]);
    }
    return message;
  }

  private static Operation constructorOf(ObjectContract contract) {
    Operation canonical = contract.canonicalConstructor();
    Operation constructor = canonical != null ? canonical : contract.constructor();
    if (constructor == null || contract.isAbstract()) {
      throw new InvalidContractException(
          "the message contract " + contract + " needs a constructor with no parameters");
    } else if (constructor.accessFault() != null) {
      throw new InvalidContractException(contract + ": " + constructor.accessFault());
    }
    return constructor;
  }

  private static void check(Member member, boolean isHeader, boolean isInBody) {
    String problem = null;
    if (isHeader == isInBody && (isHeader || member.isComponent())) {
      problem = "mark it either @MessageHeader or @MessageBodyMember";
    } else if ((isHeader || isInBody)
        && member.annotations().stream().anyMatch(MessageClass::isForXml)) {
      problem =
          "XmlSerializer's annotations do not apply to a part of a message; put the value in a class,"
              + " and make that the only body member of a message that is not wrapped";
    } else if (isHeader || isInBody) {
      problem =
          member.canGet() && (member.isComponent() || member.canSet())
              ? member.accessFault(!member.isComponent())
              : "a part of a message must be both readable and writable";
    }
    if (problem != null) {
      throw new InvalidContractException(member + ": " + problem);
    }
  }

  private static boolean isForXml(Annotation annotation) {
    return annotation.annotationType().getPackage() == XmlElement.class.getPackage();
  }

  private static QName nameOf(Member member, String name, String namespace, String byDefault) {
    return new QName(
        Codecs.namespaceOr(namespace, byDefault), name.isEmpty() ? member.name() : name);
  }

  private static @Nullable QName wrapperOf(Class<?> type, String serviceNamespace) {
    MessageContract given = requireNonNull(type.getAnnotation(MessageContract.class));
    return given.isWrapped()
        ? new QName(
            Codecs.namespaceOr(given.wrapperNamespace(), serviceNamespace),
            given.wrapperName().isEmpty() ? type.getSimpleName() : given.wrapperName())
        : null;
  }
}
