package dev.counterpart.generator.internal.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a .NET type.
 *
 * @param base the base class, or null if that is {@code object} or the like
 * @param members those that it declares: the fields first, then the properties
 * @param gaps what the reader of the input could not put into the model
 */
public record TypeDef(
    ClrTypeName name,
    Kind kind,
    Origin origin,
    Set<Trait> traits,
    List<String> typeParameters,
    TypeRef.@Nullable Named base,
    List<TypeRef.Named> interfaces,
    List<Attribute> attributes,
    List<Member> members,
    List<Constant> constants,
    List<Operation> operations,
    List<Gap> gaps,
    Doc doc)
    implements Attributed {

  /** The kinds of declaration. */
  public enum Kind {
    CLASS,
    STRUCT,
    ENUM,
    INTERFACE
  }

  /** What the declaration says beyond its attributes. */
  public enum Trait {
    PUBLIC,
    ABSTRACT,
    /** It is marked {@code [Serializable]}. */
    SERIALIZABLE,
    /** It compares by value, as a C# record does. */
    VALUE_EQUALITY,
    /** Each of its constructors has parameters. */
    CONSTRUCTOR_BOUND,
    /** It has public methods of its own, as a service does. */
    HAS_METHODS
  }

  public static Builder builder(ClrTypeName name, Kind kind, Origin origin) {
    return new Builder(name, kind, origin);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the base class, if any, and then the interfaces. */
  public Stream<TypeRef.Named> supertypes() {
    return Stream.concat(Stream.ofNullable(base), interfaces.stream());
  }

  public boolean lists(String interfaceName) {
    return interfaces.stream().anyMatch(each -> each.is(interfaceName));
  }

  /** Returns a copy with another base and other members. */
  public TypeDef withContent(TypeRef.@Nullable Named newBase, List<Member> newMembers) {
    return copy(newBase, attributes, newMembers);
  }

  /** Returns a copy with more attributes. */
  public TypeDef plus(List<Attribute> more) {
    return copy(
        base, Stream.concat(attributes.stream(), more.stream()).distinct().toList(), members);
  }

  private TypeDef copy(
      TypeRef.@Nullable Named newBase, List<Attribute> newAttributes, List<Member> newMembers) {
    return new TypeDef(
        name,
        kind,
        origin,
        traits,
        typeParameters,
        newBase,
        interfaces,
        newAttributes,
        newMembers,
        constants,
        operations,
        gaps,
        doc);
  }

  /** Collects the parts of a declaration, which readers add to directly. */
  public static final class Builder {
    public final ClrTypeName name;
    public final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    public final List<String> typeParameters = new ArrayList<>();
    public final List<TypeRef.Named> interfaces = new ArrayList<>();
    public final List<Attribute> attributes = new ArrayList<>();
    public final List<Member> members = new ArrayList<>();
    public final List<Constant> constants = new ArrayList<>();
    public final List<Operation> operations = new ArrayList<>();
    public final List<Gap> gaps = new ArrayList<>();
    public TypeRef.@Nullable Named base;
    public Doc doc = Doc.NONE;
    private final Kind kind;
    private final Origin origin;

    private Builder(ClrTypeName name, Kind kind, Origin origin) {
      this.name = name;
      this.kind = kind;
      this.origin = origin;
    }

    public TypeDef build() {
      return new TypeDef(
          name,
          kind,
          origin,
          Set.copyOf(traits),
          List.copyOf(typeParameters),
          base,
          List.copyOf(interfaces),
          List.copyOf(attributes),
          List.copyOf(members),
          List.copyOf(constants),
          List.copyOf(operations),
          List.copyOf(gaps),
          doc);
    }
  }
}
