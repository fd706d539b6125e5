package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlEnum;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.EnumContract.Constant;
import dev.counterpart.core.model.ScalarKind;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.namespace.QName;

/** An enum, or a set of flags as a list of names. */
public final class EnumMapping extends SimpleMapping {
  private final EnumContract contract;
  private final EnumNames names;

  EnumMapping(EnumContract contract, QName name) {
    super(contract.type(), name);
    this.contract = contract;
    this.names = namesOf(contract);
  }

  static EnumNames namesOf(EnumContract contract) {
    return new EnumNames(contract, EnumMapping::spellings, false);
  }

  private static List<String> spellings(Constant constant) {
    XmlEnum given = constant.annotation(XmlEnum.class);
    return constant.has(XmlIgnore.class)
        ? List.of()
        : given != null
            ? List.of(given.value())
            : List.of(constant.name(), constant.value().name());
  }

  public EnumContract contract() {
    return contract;
  }

  public EnumNames names() {
    return names;
  }

  @Override
  ScalarKind xmlKind() {
    return ScalarKind.STRING;
  }

  @Override
  Object toXml(Object value) {
    String whole = names.wholeNameOf(value);
    if (whole != null) {
      return whole;
    } else if (contract.knownValueOf(value) == null) {
      throw EnumNames.unnamed(contract, value);
    }
    long bits = contract.numberOf(value);
    var parts = new StringJoiner(" ");
    long left = bits;
    for (Constant constant : contract.constants()) {
      String name = names.nameOf(constant.value());
      // Unlike data contracts, this also lists a constant that overlaps earlier ones.
      if (contract.isFlags()
          && name != null
          && left != 0
          && constant.number() != 0
          && (bits & constant.number()) == constant.number()) {
        parts.add(name);
        left &= ~constant.number();
      }
    }
    if (left != 0 || !contract.isFlags()) {
      throw new SerializationException(
          value
              + " of "
              + contract.enumClass().getSimpleName()
              + " has no name in XML; remove its @XmlIgnore");
    }
    return parts.toString();
  }

  @Override
  Object fromXml(Object read) {
    return names.readXml((String) read);
  }
}
