package dev.counterpart.generator.internal.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property or a field that some serializer uses. A property and its field are one member.
 *
 * @param field the name of the field that holds it, or null if there is none or it is not known
 */
public record Member(
    String name,
    TypeRef type,
    Set<Trait> traits,
    @Nullable String field,
    List<Attribute> attributes,
    Doc doc)
    implements Attributed {

  /** What the declaration says beyond its attributes. */
  public enum Trait {
    /** It is a field with no property. */
    FIELD,
    /** It is a public field, or has a public getter. */
    PUBLIC,
    /** It has a public {@code set} or {@code init}, or is a field that is not read-only. */
    SETTABLE,
    /** Its field is visible to subclasses, which changes the name that BinaryFormatter writes. */
    INHERITED_FIELD,
    /** Its field is marked {@code [NonSerialized]}. */
    NOT_SERIALIZED,
    /** It overrides a base's property. */
    OVERRIDE
  }

  /** Returns a public read/write property. */
  public static Member property(String name, TypeRef type, List<Attribute> attributes, Doc doc) {
    return new Member(name, type, Set.of(Trait.PUBLIC, Trait.SETTABLE), null, attributes, doc);
  }

  /** Returns the name that C# gives to an auto-property's field. */
  public static String backingField(String property) {
    return "<" + property + ">k__BackingField";
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns whether it is the property of {@code IExtensibleDataObject}. */
  public boolean isExtensionData() {
    return type.is("System.Runtime.Serialization.ExtensionDataObject");
  }

  public Member withType(TypeRef other) {
    return new Member(name, other, traits, field, attributes, doc);
  }
}
