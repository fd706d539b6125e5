package dev.counterpart.wcf.internal.contract;

import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.xml.internal.stax.ElementCodec;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** One element of a message that holds a value: a parameter, a result, a member or a header. */
public record Part(ElementCodec codec, boolean mustUnderstand, String actor) {
  static Part inBody(ElementCodec codec) {
    return new Part(codec, false, "");
  }

  public QName name() {
    return codec.name();
  }

  /** XmlSerializer leaves out a null, where a data contract writes it as nil. */
  public boolean isWritten(@Nullable Object value) {
    return value != null
        || codec.isNillable()
        || codec instanceof ElementCodec.OfContracts
        || isPlainValue();
  }

  /** Returns what the part holds when a message lacks it, which is .NET's default value. */
  public @Nullable Object absentValue() {
    Contract contract = Contract.of(codec.type());
    if (contract instanceof OptionalContract optional) {
      return optional.wrap(null);
    }
    return contract instanceof ScalarContract scalar && isPlainValue()
        ? scalar.kind().defaultValue()
        : null;
  }

  private boolean isPlainValue() {
    return !codec.type().isNullable() && Contract.of(codec.type()).isValueType();
  }
}
