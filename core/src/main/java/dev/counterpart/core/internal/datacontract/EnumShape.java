package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.EnumContract.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.namespace.QName;

/** An enum or a set of flags. */
public final class EnumShape extends Shape {
  private final EnumContract contract;
  final EnumNames names;

  EnumShape(QName name, EnumContract contract) {
    super(name, contract);
    this.contract = contract;
    boolean optIn =
        contract.has(DataContract.class)
            || contract.constants().stream().anyMatch(constant -> constant.has(EnumMember.class));
    this.names =
        new EnumNames(
            contract,
            constant -> optIn && !constant.has(EnumMember.class) ? List.of() : spellings(constant),
            false);
  }

  /** Returns the name that {@code @EnumMember} gives, or else the C# name and the Java one. */
  public static List<String> spellings(Constant constant) {
    EnumMember member = constant.annotation(EnumMember.class);
    return member == null || member.value().isEmpty()
        ? List.of(constant.name(), constant.value().name())
        : List.of(member.value());
  }

  public EnumNames names() {
    return names;
  }

  public EnumContract contract() {
    return contract;
  }

  @Override
  public boolean describes(Object value) {
    return true;
  }

  /** Returns the names that XML has for a value, to be joined by spaces. */
  public List<String> namesOf(Object value) {
    String whole = names.wholeNameOf(value);
    if (whole != null) {
      return List.of(whole);
    }
    long left = contract.numberOf(value);
    List<String> parts = new ArrayList<>();
    for (Constant constant : contract.constants()) {
      String name = names.nameOf(constant.value());
      if (contract.isFlags()
          && name != null
          && constant.number() != 0
          && (left & constant.number()) == constant.number()) {
        parts.add(name);
        left &= ~constant.number();
      }
    }
    if (left != 0 || !contract.isFlags()) {
      throw unmarked(value);
    }
    return parts;
  }

  /**
   * Returns the number that JSON has for a value, which .NET writes for any constant of a
   * {@code @DataContract}.
   */
  public long markedNumberOf(Object value) {
    if (!contract.has(DataContract.class) && contract.knownValueOf(value) != null) {
      namesOf(value);
    }
    return contract.numberOf(value);
  }

  public Object read(String text) {
    return names.readXml(text);
  }

  private SerializationException unmarked(Object given) {
    Object value = contract.knownValueOf(given);
    if (value == null) {
      return EnumNames.unnamed(contract, given);
    }
    StringJoiner culprits = new StringJoiner(", ");
    for (Constant constant : contract.constants()) {
      if (names.nameOf(constant.value()) == null
          && (value instanceof Set<?> flags
              ? flags.contains(constant.value())
              : value == constant.value())) {
        culprits.add(
            contract.enumClass().getSimpleName()
                + "."
                + constant.value().name()
                + " ("
                + constant.name()
                + ")");
      }
    }
    return new SerializationException(
        culprits + " is not part of its enum's data contract; mark it with @EnumMember");
  }
}
