package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonRequired;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.DotNetException;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.OpenEnum;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Creators;
import dev.counterpart.json.internal.rules.CustomForms;
import dev.counterpart.json.internal.rules.DatabindAnnotations;
import dev.counterpart.json.internal.rules.ForeignAnnotations;
import dev.counterpart.json.internal.rules.Hierarchy;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.rules.ValueMarks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Compiles a root type, and all that it reaches, into codecs. */
public final class CodecPlanner {
  public final Planning<Codec> planning;
  public final Settings settings;
  public final Codecs codecs;

  /** The types whose codecs wait for another's, as a surrogate's does. */
  private final Set<DataType> waiting = new HashSet<>();

  private @Nullable Object dialectState;

  private CodecPlanner(Codecs codecs, DataType root, boolean reads) {
    this.codecs = codecs;
    this.settings = codecs.settings;
    this.planning = new Planning<>(root, reads);
  }

  /**
   * @param isRoot whether a subtype has the discriminator that its base declares
   */
  static Codec plan(Codecs codecs, DataType type, boolean isRoot, boolean reads) {
    return new CodecPlanner(codecs, type, reads).finish(type, Style.plain(codecs.settings), isRoot);
  }

  /** Plans the writing of an untyped value, in a member that has its own number handling. */
  static Codec planValue(Codecs codecs, DataType type, Set<JsonNumberHandling.Mode> numbers) {
    Style style =
        Style.plain(codecs.settings).withNumbers(numbers.toArray(JsonNumberHandling.Mode[]::new));
    return new CodecPlanner(codecs, type, false).finish(type, style, true);
  }

  /** Plans the writing of a subclass whose properties are unwrapped into another object. */
  static ObjectCodec planUnwrapped(Codecs codecs, DataType type, ObjectView view) {
    var planner = new CodecPlanner(codecs, type, false);
    ObjectCodec codec = planner.plainObject(type, view, Unwrapped.PURPOSE);
    planner.planning.finish();
    return codec;
  }

  private Codec finish(DataType root, Style style, boolean isRoot) {
    Codec codec =
        guarded(
            () -> create(root.withNullable(false).withMixIns(settings.mixIns), style, 0, isRoot));
    planning.finish();
    return codec;
  }

  /** Returns what the dialect keeps for the whole of this root's plan, making it the first time. */
  public <S> S dialectState(Class<S> type, Supplier<S> make) {
    if (dialectState == null) {
      dialectState = make.get();
    }
    return type.cast(dialectState);
  }

  /** Returns the codec of the properties of exactly one type, with no discriminator. */
  public CompositeCodec properties(ObjectContract contract, Style style) {
    planning.faults(contract.faults());
    return exactly(contract, ObjectView.of(style));
  }

  static String notAKey(DataType type) {
    return type
        + " cannot be a key in JSON; give it a surrogate or a JsonValueConverter.WithKeys, or declare a List of Map.Entry";
  }

  Style styleOf(Annotated member, ObjectContract owner) {
    JsonNumberHandling numbers =
        member.has(JsonNumberHandling.class)
            ? member.annotation(JsonNumberHandling.class)
            : owner.annotation(JsonNumberHandling.class);
    JsonInclude inclusion =
        member.has(JsonInclude.class)
            ? member.annotation(JsonInclude.class)
            : owner.annotation(JsonInclude.class);
    var style =
        new Style(
            settings.numberModes,
            member.annotation(JsonConverter.class),
            member.annotation(JsonFormat.class),
            inclusion != null && inclusion.content() != JsonInclude.Include.ALWAYS
                ? inclusion
                : null,
            member.annotation(JsonIgnoreProperties.class),
            false);
    return numbers == null ? style : style.withNumbers(numbers.value());
  }

  public Codec part(String step, boolean isRead, DataType type, Style style) {
    return planning.within(step, isRead, () -> codec(type, style));
  }

  public Codec plain(DataType type) {
    return codec(type, Style.plain(settings));
  }

  /** Returns the codec of a member's value, as a type that an annotation may have restated. */
  Codec member(Member member, DataType type, Style style) {
    Contract own = style.converter() == null ? member.ownContract() : null;
    return own == null ? codec(type, style) : guarded(() -> builtIn(own, style, false));
  }

  /** Returns whether one of the user's converters or surrogates serves a type. */
  boolean isConverted(DataType type) {
    if (hasGivenSurrogate(type)
        || settings.contractOf(type).has(SerializedAs.class)
        || settings.contractOf(type).has(JsonConverter.class)) {
      return true;
    }
    return codecs.factories.stream()
        .anyMatch(
            factory ->
                factory.create(
                        type.withNullable(false),
                        this,
                        () -> new UntypedCodec(DataType.OBJECT, codecs))
                    != null);
  }

  @SuppressWarnings("ReferenceEquality") // With no surrogate, both are the one cached contract.
  boolean hasGivenSurrogate(DataType type) {
    return !settings.surrogates.isEmpty()
        && settings.contractOf(type) != Contract.of(type.withMixIns(settings.mixIns));
  }

  private Codec codec(DataType declared, Style style) {
    DataType type = declared.withNullable(false).withMixIns(settings.mixIns);
    Codec codec =
        planning.plan(type, style.key(), () -> guarded(() -> create(type, style, 0, false)));
    return codecs.dialect.codecAt(declared, codec, settings);
  }

  /** After a fault, planning goes on with a codec that is never used, to find the other faults. */
  private Codec guarded(Supplier<Codec> work) {
    try {
      return work.get();
    } catch (InvalidContractException | SerializationException e) {
      planning.fault(e.getMessage());
      return new UntypedCodec(DataType.OBJECT, codecs);
    }
  }

  /**
   * Asks the member's converter, the options' from an index on, the type's, and then the built-in
   * rules.
   */
  private Codec create(DataType type, Style style, int firstFactory, boolean isRoot) {
    Contract contract = settings.contractOf(type);
    if (style.converter() != null) {
      Codec own = named(style.converter(), type, () -> codec(type, style.withoutConverter()));
      boolean holdsOthers =
          contract instanceof OptionalContract
              || contract instanceof ListContract
              || contract instanceof MapContract;
      if (own != null || !holdsOthers) {
        return required(own, style.converter(), type);
      }
      return builtIn(contract, style, isRoot);
    }
    for (int i = firstFactory; i < codecs.factories.size(); i++) {
      int next = i + 1;
      Codec codec =
          codecs.factories.get(i).create(type, this, () -> create(type, style, next, isRoot));
      if (codec != null) {
        return codec;
      }
    }
    JsonConverter declared =
        contract instanceof CustomContract && !(Contract.of(type) instanceof CustomContract)
            ? null
            : contract.annotation(JsonConverter.class);
    return declared == null
        ? annotated(contract, style, isRoot)
        : required(named(declared, type, () -> annotated(contract, style, isRoot)), declared, type);
  }

  private @Nullable Codec named(JsonConverter annotation, DataType type, Supplier<Codec> next) {
    return codecs.named.apply(annotation.value()).create(type, this, next);
  }

  private static Codec required(@Nullable Codec codec, JsonConverter annotation, DataType type) {
    if (codec == null) {
      throw new InvalidContractException(
          annotation.value().getSimpleName() + " is not a converter for " + type);
    }
    return codec;
  }

  /** Applies what Jackson's annotations, and its preset, say about a type. */
  private Codec annotated(Contract contract, Style style, boolean isRoot) {
    DataType type = contract.type();
    if (contract instanceof CustomContract
        || contract instanceof ScalarContract
        || type.rawClass() == OpenEnum.class
        || type.rawClass().getClassLoader() == null
        || type.rawClass().isArray()) {
      return formatted(contract, style, isRoot);
    }
    ObjectContract declaration = ObjectContract.viewOf(type);
    return waitingOn(
        type,
        () ->
            DatabindTypes.codecOf(
                declaration, style, this, given -> declared(contract, declaration, given, isRoot)));
  }

  private Codec declared(
      Contract contract, ObjectContract declaration, Style style, boolean isRoot) {
    ForeignAnnotations.check(declaration, planning);
    Codec value = ValueTypes.codecOf(declaration, this, () -> builtIn(contract, style, isRoot));
    if (value == null && (contract instanceof ListContract || contract instanceof MapContract)) {
      refuseMembersOfCollection(declaration);
    }
    return value != null ? value : formatted(contract, style, isRoot);
  }

  private Codec formatted(Contract contract, Style style, boolean isRoot) {
    return Formats.apply(contract, style, this, plainer -> builtIn(contract, plainer, isRoot));
  }

  private void refuseMembersOfCollection(ObjectContract declaration) {
    for (Member member : declaration.members()) {
      if (member.has(JsonPropertyName.class)
          || member.has(JsonRequired.class)
          || member.has(JsonExtensionData.class)) {
        planning.fault(
            member,
            "is marked as a property, but a collection is written as its items alone; make the collection a member of another class");
      }
    }
  }

  private Codec builtIn(Contract contract, Style style, boolean isRoot) {
    if (contract.type().rawClass() == Enum.class) {
      planning.readFault("Enum does not say which enum to read; declare that one");
      return new UntypedCodec(DataType.OBJECT, codecs);
    }
    if (contract.type().rawClass().isAnnotationPresent(TabularData.class)) {
      planning.fault(
          contract
              + " has no form in System.Text.Json; use DataContractJsonSerializer or JsonOptions.NEWTONSOFT, or serialize a table's toMaps() or toRecords()");
      return new UntypedCodec(DataType.OBJECT, codecs);
    }
    planning.faults(contract.faults());
    if (!contract.faults().isEmpty()) {
      return new UntypedCodec(DataType.OBJECT, codecs);
    } else if (contract instanceof ScalarContract scalar) {
      return scalar.kind() == ScalarKind.STRING
          ? new StringCodec(scalar.type())
          : new ScalarCodec(scalar, style, settings);
    } else if (contract instanceof EnumContract enumeration) {
      return EnumCodec.byNumber(enumeration);
    } else if (contract instanceof OptionalContract optional) {
      return new OptionalCodec(optional, codec(optional.valueType(), style));
    } else if (contract instanceof CustomContract custom) {
      Codec standIn = waitingOn(custom.type(), () -> codec(custom.surrogateType(), style));
      return new StandInCodec(
          custom.type(), standIn, custom::toSurrogate, standIn, custom::fromSurrogate, settings);
    } else if (contract instanceof ListContract || contract instanceof MapContract) {
      return collection(contract, style);
    }
    return object((ObjectContract) contract, style, isRoot);
  }

  private CompositeCodec collection(Contract contract, Style style) {
    if (contract instanceof ListContract list) {
      var codec = new ListCodec(list, settings);
      planning.readFault(list.readFault());
      planning.later(() -> codec.link(part("[]", true, list.itemType(), style)));
      return codec;
    }
    var map = (MapContract) contract;
    var codec = new MapCodec(map, style, settings);
    planning.readFault(map.readFault());
    planning.later(
        () -> codec.link(keysOf(map.keyType()), part("[]", true, map.valueType(), style)));
    return codec;
  }

  /** A converter that has no keys leaves them to the built-in rules, as in .NET. */
  private Codec.@Nullable Keys keysOf(DataType type) {
    Style plain = Style.plain(settings);
    Codec codec = part(".key", true, type, plain);
    Contract contract = settings.contractOf(type);
    Codec.Keys keys =
        codec.keys() == null && codec.isConverter() && !(contract instanceof ObjectContract)
            ? builtIn(contract, plain, false).keys()
            : codec.keys();
    if (keys == null
        && !planning.reads()
        && contract instanceof ObjectContract object
        && object.isAbstract()) {
      return new UntypedCodec(DataType.OBJECT, codecs);
    }
    planning.fault(keys == null ? notAKey(type) : null);
    return keys instanceof EnumCodec names ? names.alsoReading(settings.dictionaryKeyPolicy) : keys;
  }

  /** Returns the codec of a type as an object with properties. */
  public Codec object(ObjectContract contract, Style style, boolean isRoot) {
    Class<?> raw = contract.type().rawClass();
    if (raw == Object.class || raw == Number.class) {
      return new UntypedCodec(contract.type(), codecs, style.numbers());
    } else if (DotNetException.class.isAssignableFrom(raw)) {
      return new NamedValuesCodec(contract, this);
    } else if (raw == Element.class) {
      throw new InvalidContractException(
          "a DOM Element has no form in System.Text.Json; give it a converter, or mark the member @JsonIgnore");
    }
    // An abstract type between a base and its subtypes could not be read without the discriminator.
    Hierarchy hierarchy = Hierarchy.of(contract, isRoot || contract.isAbstract(), settings);
    if (hierarchy != null) {
      planning.faults(hierarchy.faults);
      var codec =
          new PolymorphicCodec(
              hierarchy,
              codecs.dialect,
              settings,
              type ->
                  planning.within(
                      type.equals(contract.type()) ? "" : " (as " + type + ")",
                      true,
                      () -> subtype(type, style)));
      planning.last(() -> codec.check(planning));
      return codec;
    }
    boolean unreadable = contract.isAbstract() && !Creators.canCreateAbstract(contract);
    boolean deferred =
        unreadable && !isRoot && codecs.dialect.has(Dialect.Habit.DEFERS_ABSTRACT_MEMBERS);
    ObjectCodec codec =
        planning.within("", !deferred, () -> exactly(contract, ObjectView.of(style)));
    if (unreadable && !deferred) {
      planning.readFault(
          contract
              + " is abstract, so it cannot be read; mark it @JsonPolymorphic, or give it a converter");
    }
    boolean byOwnClass =
        codecs.dialect.writesOwnClass(contract)
            && !style.asDeclared()
            && (style.ignored() == null || contract.members().isEmpty());
    return byOwnClass ? new OwnClassCodec(codec, codecs) : codec;
  }

  private CompositeCodec subtype(DataType type, Style style) {
    Contract contract = settings.contractOf(type);
    if ((contract instanceof ListContract || contract instanceof MapContract)
        && !CustomForms.has(type, settings)
        && Annotations.inherited(ObjectContract.viewOf(type), JsonTypeInfo.class) == null) {
      return (CompositeCodec)
          planning.plan(type, List.of("subtype", style.key()), () -> collection(contract, style));
    }
    return plainObject(
        type, ObjectView.of(style), "a discriminator; give the base type a converter");
  }

  /**
   * Returns the codec of a type that must be written as its properties.
   *
   * @param purpose what another form would have no place for, and the remedy
   */
  ObjectCodec plainObject(DataType declared, ObjectView view, String purpose) {
    DataType type = declared.withNullable(false).withMixIns(settings.mixIns);
    ObjectContract contract = ObjectContract.viewOf(type);
    planning.faults(contract.faults());
    ForeignAnnotations.check(contract, planning);
    if (!(settings.contractOf(type) instanceof ObjectContract)
        || CustomForms.has(type, settings)
        || ValueMarks.valueOf(contract) != null) {
      planning.fault(
          type + " is not written as an object with members, so it has no place for " + purpose);
    }
    planning.readFault(
        DatabindTypes.customCode(contract, DatabindAnnotations.forReading(contract), this));
    ObjectCodec codec = exactly(contract, view);
    codec.writeFault =
        DatabindTypes.customCode(contract, DatabindAnnotations.forWriting(contract), this);
    return codec;
  }

  private ObjectCodec exactly(ObjectContract contract, ObjectView view) {
    return (ObjectCodec)
        planning.plan(
            contract.type(),
            view.key(),
            () -> {
              var codec = new ObjectCodec(contract, codecs);
              planning.later(() -> new ObjectPlanner(contract, this, view).link(codec));
              return codec;
            });
  }

  private <R extends @Nullable Object> R waitingOn(DataType type, Supplier<R> work) {
    if (!waiting.add(type)) {
      throw new InvalidContractException(
          "the stand-ins of " + type + " lead back to it; one must end at another type");
    }
    try {
      return work.get();
    } finally {
      waiting.remove(type);
    }
  }
}
