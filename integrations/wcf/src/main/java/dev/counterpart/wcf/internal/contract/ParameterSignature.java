package dev.counterpart.wcf.internal.contract;

import static java.util.Objects.requireNonNull;

import dev.counterpart.annotations.service.MessageParameter;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.wcf.Out;
import dev.counterpart.wcf.Ref;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A method whose parameters and result are the children of two wrapper elements. */
final class ParameterSignature implements Signature {
  private final Class<?>[] parameterTypes;
  private final boolean hasResult;

  /** The index of the parameter behind each part of the request. */
  private final List<Integer> sent = new ArrayList<>();

  /** The same for the parts of the reply that follow the result. */
  private final List<Integer> returned = new ArrayList<>();

  private final MessageLayout request;
  private final MessageLayout reply;

  /**
   * @param name the operation's name, in the service's namespace
   * @param result null if there is none
   */
  ParameterSignature(Method method, QName name, @Nullable DataType result, Codecs codecs) {
    parameterTypes = method.getParameterTypes();
    hasResult = result != null;
    String namespace = name.getNamespaceURI();
    List<Part> inRequest = new ArrayList<>();
    List<Part> inReply = new ArrayList<>();
    if (result != null) {
      MessageParameter given = method.getAnnotation(MessageParameter.class);
      String resultName = given != null ? given.name() : name.getLocalPart() + "Result";
      inReply.add(Part.inBody(codecs.of(result, new QName(namespace, resultName))));
    }
    Parameter[] parameters = method.getParameters();
    for (int i = 0; i < parameters.length; i++) {
      DataType declared = DataType.ofAnnotated(parameters[i].getAnnotatedType());
      DataType type = isHolder(i) ? declared.arguments().get(0) : declared.withNullable(true);
      Part part = Part.inBody(codecs.of(type, new QName(namespace, nameOf(parameters[i], i))));
      if (parameterTypes[i] != Out.class) {
        inRequest.add(part);
        sent.add(i);
      }
      if (isHolder(i)) {
        inReply.add(part);
        returned.add(i);
      }
    }
    request = new MessageLayout(name, List.copyOf(inRequest), List.of());
    reply =
        new MessageLayout(
            new QName(namespace, name.getLocalPart() + "Response"),
            List.copyOf(inReply),
            List.of());
  }

  private static String nameOf(Parameter parameter, int index) {
    MessageParameter given = parameter.getAnnotation(MessageParameter.class);
    if (given == null && !parameter.isNamePresent()) {
      throw new InvalidContractException(
          "parameter "
              + (index + 1)
              + " has no name at run time; mark it @MessageParameter(name = ...), or compile with"
              + " -parameters");
    }
    return given != null ? given.name() : parameter.getName();
  }

  @Override
  public MessageLayout request() {
    return request;
  }

  @Override
  public MessageLayout reply() {
    return reply;
  }

  @Override
  public @Nullable Object[] toRequest(@Nullable Object[] arguments) {
    // A missing holder must not come to light only after the service has done the work.
    returned.forEach(index -> holderAt(arguments, index));
    @Nullable Object[] values = new Object[sent.size()];
    for (int i = 0; i < values.length; i++) {
      int index = sent.get(i);
      values[i] = isHolder(index) ? holderAt(arguments, index).get() : arguments[index];
    }
    return values;
  }

  @Override
  public @Nullable Object[] toArguments(@Nullable Object[] values) {
    @Nullable Object[] arguments = new Object[parameterTypes.length];
    for (int i = 0; i < returned.size(); i++) {
      var unset = new Out<@Nullable Object>();
      unset.set(reply.body().get(firstReturned() + i).absentValue());
      arguments[returned.get(i)] = unset;
    }
    for (int i = 0; i < values.length; i++) {
      int index = sent.get(i);
      arguments[index] = isHolder(index) ? new Ref<@Nullable Object>(values[i]) : values[i];
    }
    return arguments;
  }

  @Override
  public @Nullable Object[] toReply(@Nullable Object result, @Nullable Object[] arguments) {
    @Nullable Object[] values = new Object[reply.size()];
    if (hasResult) {
      values[0] = result;
    }
    for (int i = 0; i < returned.size(); i++) {
      values[firstReturned() + i] = holderAt(arguments, returned.get(i)).get();
    }
    return values;
  }

  @Override
  public @Nullable Object toResult(@Nullable Object[] values, @Nullable Object[] arguments) {
    for (int i = 0; i < returned.size(); i++) {
      holderAt(arguments, returned.get(i)).set(values[firstReturned() + i]);
    }
    return hasResult ? values[0] : null;
  }

  private int firstReturned() {
    return hasResult ? 1 : 0;
  }

  private boolean isHolder(int index) {
    return Ref.class.isAssignableFrom(parameterTypes[index]);
  }

  @SuppressWarnings("unchecked") // The part's codec was made for the holder's type argument.
  private static Ref<@Nullable Object> holderAt(@Nullable Object[] arguments, int index) {
    return (Ref<@Nullable Object>)
        requireNonNull(arguments[index], "An Out or a Ref argument must not be null.");
  }
}
