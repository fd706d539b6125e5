package dev.counterpart.core.model;

import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.XmlSerializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A class, record or interface, with every member that some format might choose. {@code Object} is
 * one too, with no members.
 */
public final class ObjectContract extends Contract {
  private final List<Member> members;
  private final List<Operation> methods;
  private final List<Operation> callbacks = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Found on first use. A race only finds it twice. */
  @SuppressWarnings("NullableOptional")
  private volatile @Nullable Optional<Operation> memberCreator;

  ObjectContract(DataType type) {
    super(type);
    var scanner = new MemberScanner(type);
    members = scanner.members();
    methods = scanner.operations();
    faults.addAll(super.faults());
    faults.addAll(scanner.faults());
    faults.addAll(type.mixIns.faultsOf(type.rawClass()));
    if (type.rawClass() == OpenEnum.class) {
      faults.add(
          type
              + " needs an enum, or an EnumSet of a @Flags enum, as its type argument; declare it with one");
    }
    refuseJdkState();
    refuseMutableSingleton();
    for (Operation method : methods) {
      for (Callback moment : Callback.values()) {
        if (method.has(moment.annotation) && !callbacks.contains(method)) {
          callbacks.add(method);
          if (method.isCreator() || method.parameterCount() > 0) {
            faults.add(method + " must be an instance method with no parameters to be a callback");
          } else if (method.accessFault() != null) {
            faults.add(method.accessFault());
          }
        }
      }
    }
  }

  /** Returns any type as an object: the way to the annotated members of an enum or a collection. */
  public static ObjectContract viewOf(DataType type) {
    try {
      return Contract.of(type) instanceof ObjectContract object
          ? object
          : new ObjectContract(type.withNullable(false));
    } catch (NoClassDefFoundError | TypeNotPresentException e) {
      throw Reflection.missingClass(type.rawClass(), e);
    }
  }

  /** Returns the members: a base class's first, and each class's in the order of declaration. */
  public List<Member> members() {
    return members;
  }

  /** Returns the annotated methods that are not accessors, such as factories. */
  public List<Operation> methods() {
    return methods;
  }

  /** Returns the constructors. An abstract type has none. */
  public List<Operation> constructors() {
    List<Operation> all = new ArrayList<>();
    Class<?> raw = type().rawClass();
    if (!isAbstract()) {
      for (Constructor<?> constructor : Reflection.constructors(raw)) {
        if (!constructor.isSynthetic()) {
          all.add(Operation.of(constructor, type()));
        }
      }
    }
    return all;
  }

  /** Returns the constructor with the given parameters, or null. */
  public @Nullable Operation constructor(Class<?>... parameters) {
    Constructor<?> constructor = Reflection.constructor(type().rawClass(), parameters);
    return constructor == null ? null : Operation.of(constructor, type());
  }

  /**
   * Returns the public instance method with a name, no parameters and a boolean result, or null.
   */
  public @Nullable Operation predicate(String name) {
    for (Method method : type().rawClass().getMethods()) {
      if (method.getName().equals(name)
          && method.getParameterCount() == 0
          && method.getReturnType() == boolean.class
          && !Modifier.isStatic(method.getModifiers())) {
        return new Operation(method, type());
      }
    }
    return null;
  }

  /** Returns a record's canonical constructor, or null for any other type. */
  public @Nullable Operation canonicalConstructor() {
    Class<?> raw = type().rawClass();
    return raw.isRecord() ? constructor(MemberScanner.componentClasses(raw)) : null;
  }

  /** Returns a Kotlin class's primary constructor if it has parameters, and otherwise null. */
  public @Nullable Operation kotlinConstructor() {
    return Kotlin.metadataOf(type().rawClass()) == null
        ? null
        : constructors().stream().filter(Operation::isKotlinPrimary).findFirst().orElse(null);
  }

  /**
   * Returns the creator that goes through this type's builder, or null if it has none. That is the
   * class that databind's {@code @JsonDeserialize} names, or else the one that a static {@code
   * builder()} or {@code newBuilder()} returns, or else a nested class named {@code Builder}.
   *
   * @throws InvalidContractException if an annotation names a builder that cannot be used
   */
  public @Nullable Operation builder() {
    return Builders.of(this);
  }

  /**
   * Returns the creator that takes members as arguments, for a format that otherwise calls a
   * constructor with none; or null if there is none, or it is not needed. It is a record's
   * canonical constructor, a builder, Kotlin's primary constructor, or the only public constructor
   * if its parameters are named for members.
   *
   * @throws InvalidContractException if an annotation names a builder that cannot be used
   */
  public @Nullable Operation memberCreator() {
    Optional<Operation> known = memberCreator;
    if (known == null) {
      known = Optional.ofNullable(MemberCreators.choose(this));
      memberCreator = known;
    }
    return known.orElse(null);
  }

  /**
   * Returns why instances cannot be made with a constructor, with the remedy, or null.
   *
   * @param constructor the one that a format wants, or null if there is none
   * @param wanted describes that one
   */
  public @Nullable String constructorFault(@Nullable Operation constructor, String wanted) {
    if (isInner()) {
      return this
          + " is an inner class, which cannot be built without its outer object; make it static";
    }
    return isAbstract()
        ? null
        : constructor == null ? this + " needs " + wanted : constructor.accessFault();
  }

  /** Returns a source of instances on which no constructor or field initializer has run. */
  public Supplier<Object> allocator() {
    return Kotlin.singletonOf(type().rawClass()) != null
        ? Objects.requireNonNull(constructor())::create
        : Allocator.of(type().rawClass());
  }

  /** Returns whether this is an interface or an abstract class. */
  public boolean isAbstract() {
    return Modifier.isAbstract(type().rawClass().getModifiers());
  }

  /** Returns whether each instance needs an enclosing one, or is of a class with no name. */
  public boolean isInner() {
    Class<?> raw = type().rawClass();
    return raw.isAnonymousClass()
        || (raw.isMemberClass() && !Modifier.isStatic(raw.getModifiers()));
  }

  /**
   * Returns the type and its supertypes outside the JDK: classes, nearest first, then interfaces.
   */
  public List<ObjectContract> lineage() {
    List<ObjectContract> all = new ArrayList<>(List.of(this));
    for (Class<?> ancestor : Reflection.lineage(type().rawClass())) {
      if (ancestor != type().rawClass() && !Reflection.isJdk(ancestor)) {
        all.add(viewOf(Objects.requireNonNull(type().supertype(ancestor))));
      }
    }
    return all;
  }

  /**
   * Returns the types that this type's own {@code @KnownType} annotations and {@code permits}
   * clause name.
   */
  public List<DataType> knownTypes() {
    return KnownTypes.declaredBy(this);
  }

  /**
   * Returns the subtypes in this type's own package, in its own jar, folder or module. None is
   * initialized.
   */
  public List<DataType> subtypesInPackage() {
    List<DataType> subtypes = new ArrayList<>();
    for (Class<?> subclass : PackageScanner.subclassesOf(type().rawClass())) {
      subtypes.add(type().subtype(subclass));
    }
    return subtypes;
  }

  /** Calls an object's methods for a moment, a base class's first. */
  public void call(Callback moment, Object value) {
    for (int i = 0; i < callbacks.size(); i++) {
      if (callbacks.get(i).has(moment.annotation)) {
        callbacks.get(i).invoke(value);
      }
    }
  }

  @Override
  public List<String> faults() {
    return Collections.unmodifiableList(faults);
  }

  private void refuseMutableSingleton() {
    if (Kotlin.singletonOf(type().rawClass()) != null
        && members.stream().anyMatch(Member::isPubliclyWritable)) {
      faults.add(
          this
              + " is a Kotlin object with a var, which reading would change for the whole program; make it a class");
    }
  }

  /** What a JDK class holds is out of reach, and would be lost. */
  private void refuseJdkState() {
    Class<?> raw = type().rawClass();
    Class<?> base = raw;
    while (base != null && !Reflection.isJdk(base)) {
      base = base.getSuperclass();
    }
    boolean stateless =
        base == null
            || base == Object.class
            || base == Record.class
            || base == Number.class
            || base == Proxy.class
            || base.isInterface();
    if (raw.isHidden()
        || !(stateless
            || XmlSerializable.class.isAssignableFrom(raw)
            || CustomSerializable.class.isAssignableFrom(raw))) {
      String name =
          raw == base || raw.isHidden()
              ? raw.getName()
              : raw.getName() + " extends " + Objects.requireNonNull(base).getName() + ", which";
      faults.add(name + " has no .NET twin; give it a surrogate, or leave the member out");
    }
  }
}
