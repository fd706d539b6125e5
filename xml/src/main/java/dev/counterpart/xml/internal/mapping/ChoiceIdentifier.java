package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The enum member that says which element of a choice a value stands for. */
final class ChoiceIdentifier {
  /** The name of the constant for the elements that a wildcard takes. */
  private static final String ANY = "##any:";

  final Member member;
  private final Indirection holder;

  /** Set where the choice is repeated, and the member has a constant for each item. */
  private final @Nullable Repetition repetition;

  private final Map<Object, Accessor> elements = new HashMap<>();
  private final IdentityHashMap<Accessor, Object> constants = new IdentityHashMap<>();
  private @Nullable Object ofWildcard;

  private ChoiceIdentifier(Member member, Indirection holder) {
    this.member = member;
    this.holder = holder;
    this.repetition = Repetition.of(holder.end());
  }

  /**
   * Finds the member that an {@code @XmlChoiceIdentifier} names, and a constant for each element.
   *
   * @throws InvalidContractException if there is no such member, or it does not fit the choice
   */
  static ChoiceIdentifier of(
      String name, MemberMapping choice, ObjectContract owner, TypeImporter types) {
    Content content = choice.content;
    if (content == null || content.text() != null || !choice.member.has(XmlElement.class)) {
      throw new InvalidContractException(
          "has an @XmlChoiceIdentifier, which is for a choice of @XmlElements with no @XmlText; remove it");
    }
    Member member =
        owner.members().stream()
            .filter(other -> other.javaName().equals(name) || other.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidContractException(
                        "its @XmlChoiceIdentifier names "
                            + Errors.quote(name)
                            + ", which is no member of "
                            + owner
                            + "; add that member, or correct the name"));
    if (!member.has(XmlIgnore.class)
        || !member.canGet()
        || !(member.canSet() || member.isComponent())) {
      throw new InvalidContractException(
          "its choice identifier "
              + member
              + " must be marked @XmlIgnore, and must be both readable and settable");
    }
    types.planning.fault(member.accessFault(!member.isComponent()));
    var identifier =
        new ChoiceIdentifier(member, types.follow(member.type(), member.ownContract()));
    identifier.match(content, identifier.names(choice.isRepeated()));
    return identifier;
  }

  private EnumNames names(boolean repeated) {
    Contract one = repetition == null ? holder.end() : Contract.of(repetition.itemType());
    boolean keepsEachItem =
        repetition == null
            || holder.type().rawClass().isArray()
            || List.class.isAssignableFrom(holder.type().rawClass());
    if (!(one instanceof EnumContract contract)
        || contract.isFlags()
        || repeated != (repetition != null)
        || !keepsEachItem) {
      throw new InvalidContractException(
          "its choice identifier "
              + member
              + " must be "
              + (repeated ? "a list or an array of enum constants, one for each item" : "an enum"));
    }
    return EnumMapping.namesOf(contract);
  }

  private void match(Content content, EnumNames names) {
    for (Accessor element : content.elements()) {
      String name = XmlNames.decode(element.name());
      Object constant = constant(names, element.namespace() + ":" + name, name);
      if (elements.put(constant, element) != null) {
        throw new InvalidContractException(
            "its choice identifier has one constant for two elements named "
                + Errors.quote(name)
                + "; give each its own, with @XmlEnum(\"namespace:name\")");
      }
      constants.put(element, constant);
    }
    Content.Wildcard any = content.any();
    if (any != null) {
      String name = any.name();
      ofWildcard =
          name == null
              ? constant(names, ANY, ANY)
              : constant(names, any.namespace() + ":" + name, name);
    }
  }

  private Object constant(EnumNames names, String qualified, String name) {
    EnumContract.Constant found = names.find(qualified);
    found = found != null ? found : names.find(name);
    if (found == null) {
      throw new InvalidContractException(
          "its choice identifier "
              + member
              + " has no constant for "
              + Errors.quote(name)
              + "; add one, and name it with @XmlEnum if need be");
    }
    return found.value();
  }

  /**
   * Returns the constant for what a value was read as.
   *
   * @param element null for the wildcard
   */
  Object constantOf(@Nullable Accessor element) {
    return Objects.requireNonNull(element == null ? ofWildcard : constants.get(element));
  }

  /** Returns the member's value, given the constant of each value that was read. */
  @Nullable Object valueOf(List<Object> read, HashGuard.Document document) {
    if (repetition == null) {
      return holder.wrap(holder.fromHeld(read.get(0)));
    }
    Repetition.Builder items = repetition.start(document);
    read.forEach(items::add);
    return holder.wrap(holder.fromHeld(items.build()));
  }

  /** Returns the constants that an object holds. */
  List<@Nullable Object> constantsIn(Object owner) {
    Object value = holder.unwrapOrNull(member.get(owner));
    List<@Nullable Object> all = new ArrayList<>();
    if (value != null && repetition != null) {
      repetition.forEach(holder.toHeld(value), all::add);
    } else if (value != null) {
      all.add(holder.toHeld(value));
    }
    return all;
  }

  /** Returns the element to write a value as, or null if it is a DOM element for the wildcard. */
  @Nullable Accessor elementFor(@Nullable Object constant, @Nullable Object value) {
    Accessor element = elements.get(constant);
    boolean fits =
        element != null
            ? value == null || element.value().type().boxedClass().isInstance(value)
            : constant != null && constant.equals(ofWildcard) && value instanceof Element;
    if (!fits && value != null) {
      throw Errors.expected(
          "the choice identifier "
              + member
              + " to name an element that can hold "
              + value.getClass().getSimpleName(),
          constant == null ? "no constant for this value" : constant.toString());
    }
    return element;
  }
}
