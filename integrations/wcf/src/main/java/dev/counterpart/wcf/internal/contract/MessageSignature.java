package dev.counterpart.wcf.internal.contract;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method that takes or returns a message contract. Where it has none, the body is empty. */
record MessageSignature(@Nullable MessageClass parameter, @Nullable MessageClass result)
    implements Signature {
  static MessageSignature of(
      List<DataType> parameters, @Nullable DataType result, String namespace, Codecs codecs) {
    if (parameters.size() > 1
        || !parameters.stream().allMatch(MessageClass::isOne)
        || (result != null && !MessageClass.isOne(result))) {
      throw new InvalidContractException(
          "it mixes a message contract with other values; give it one message contract or nothing"
              + " as its parameter, and the same as its result");
    }
    return new MessageSignature(
        parameters.isEmpty() ? null : new MessageClass(parameters.get(0), namespace, codecs),
        result == null ? null : new MessageClass(result, namespace, codecs));
  }

  @Override
  public MessageLayout request() {
    return parameter == null ? MessageLayout.EMPTY : parameter.layout();
  }

  @Override
  public MessageLayout reply() {
    return result == null ? MessageLayout.EMPTY : result.layout();
  }

  @Override
  public @Nullable Object[] toRequest(@Nullable Object[] arguments) {
    return parameter == null ? new Object[0] : parameter.toValues(arguments[0]);
  }

  @Override
  public @Nullable Object[] toArguments(@Nullable Object[] request) {
    return parameter == null ? new Object[0] : new Object[] {parameter.fromValues(request)};
  }

  @Override
  public @Nullable Object[] toReply(@Nullable Object message, @Nullable Object[] arguments) {
    return result == null ? new Object[0] : result.toValues(message);
  }

  @Override
  public @Nullable Object toResult(@Nullable Object[] reply, @Nullable Object[] arguments) {
    return result == null ? null : result.fromValues(reply);
  }
}
