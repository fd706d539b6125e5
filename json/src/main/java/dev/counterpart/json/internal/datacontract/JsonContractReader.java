package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.datacontract.AnyShape;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.NearMisses;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.TypeScope;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads one document of data-contract JSON. */
public final class JsonContractReader {
  private final DataContracts contracts;
  private final Limits limits;
  private final boolean strict;
  final TokenReader in;
  private final TypeScope scope;
  private final Scalars scalars;
  private final UntypedValues untyped;

  public JsonContractReader(DataContracts contracts, TokenReader in) {
    this.contracts = contracts;
    this.limits = in.limits();
    this.in = in;
    this.strict = contracts.settings().strict();
    this.scope = contracts.newScope();
    this.scalars = new Scalars(contracts.settings());
    this.untyped = new UntypedValues(scalars, in);
  }

  public @Nullable Object read(Site site) {
    if (in.token() == JsonToken.VALUE_NULL) {
      return site.wrap(null);
    }
    Shape shape = site.shape();
    scope.enter(shape);
    Object held = readContent(shape);
    scope.leave(shape);
    return site.wrap(site.fromShape(held));
  }

  private Object readContent(Shape shape) {
    if (shape instanceof PrimitiveShape primitive) {
      return scalars.read(primitive.kind(), in);
    } else if (shape instanceof EnumShape enumeration) {
      return readEnum(enumeration);
    } else if (shape instanceof XmlShape xml) {
      return contracts
          .xmlFragments(xml)
          .read(xml, (String) scalars.read(ScalarKind.STRING, in), limits);
    } else if (shape instanceof ListShape list) {
      return readList(list);
    } else if (shape instanceof MapShape map) {
      return readMap(map);
    } else if (shape instanceof AnyShape && in.token() != JsonToken.START_OBJECT) {
      return UntypedValues.fitting(shape, readUntyped());
    }
    in.expect(JsonToken.START_OBJECT, shape);
    return readObject(shape);
  }

  private Object readEnum(EnumShape shape) {
    if (in.token() == JsonToken.VALUE_STRING) {
      if (strict && !EnumNames.isNumber(in.text())) {
        throw ModelErrors.notStrict(
            "the number of " + shape,
            "the name " + Errors.quote(in.text()),
            "DataContractJsonSerializer writes numbers, so the twin may be a string");
      }
      return untyped.parseEnum(shape, in.text());
    }
    ScalarKind kind =
        in.token() == JsonToken.VALUE_NUMBER_INT
            ? UntypedValues.kindOfEnumNumber(in.cursor())
            : ScalarKind.INT64;
    return EnumNames.valueOf(shape.contract(), (Long) scalars.read(kind, in));
  }

  private Object readObject(Shape declared) {
    boolean leads = in.nextIs(TypeHints.NAME);
    TokenReader.Scalar hint = null;
    if (leads) {
      hint = new TokenReader.Scalar(in.next(), in.text());
    } else {
      boolean needed = declared instanceof ClassShape object && object.contract().isAbstract();
      hint =
          needed || declared instanceof AnyShape || scope.hasSubtypes(declared)
              ? in.lookAhead(TypeHints.NAME.text(), needed)
              : null;
      in.unread();
    }
    Site actual = hint == null ? null : typeNamed(hint, declared);
    Shape shape = actual == null ? declared : actual.shape();
    var hints = new LaterHints(declared, leads, hint != null);
    scope.enter(shape);
    Object value;
    if (shape instanceof ClassShape object) {
      value = readClass(object, hints);
    } else if (shape instanceof BagShape bag) {
      var info =
          new SerializationInfo(
              (item, type) -> untyped.convert(item, contracts.siteOf(DataType.of(type))));
      readUntypedMembers(hints, (name, item) -> info.addValue(XmlNames.decode(name), item));
      value = bag.build(info, null);
    } else if (shape.type().rawClass() == Object.class) {
      var members = new HintlessObject();
      readUntypedMembers(hints, (name, item) -> putOnce(members, name, item));
      if (strict && !members.isEmpty()) {
        throw ModelErrors.notStrict(
            "a __type where Object is declared",
            "none",
            ".NET drops the members of such an object, so declare its class");
      }
      value = members.isEmpty() ? new Object() : members;
    } else {
      throw Errors.expected(
          "a __type that names a class, where " + declared + " is declared",
          hint == null ? "none" : Errors.quote(hint.text()));
    }
    scope.leave(shape);
    return actual == null ? value : actual.fromShape(value);
  }

  private @Nullable Site typeNamed(TokenReader.Scalar hint, Shape declared) {
    if (hint.token() != JsonToken.VALUE_STRING) {
      throw Errors.expected("a string as __type", Errors.excerpt(hint.text()));
    }
    QName name = TypeHints.parse(hint.text());
    Site item = declared.type().rawClass() == Object.class ? scope.itemNamed(name, declared) : null;
    return item != null ? item : scope.typeNamed(name, declared, false);
  }

  /** Deals with a hint that is met among an object's members. */
  private final class LaterHints {
    private final Shape declared;
    private final boolean applied;
    private boolean passed;

    LaterHints(Shape declared, boolean passed, boolean applied) {
      this.declared = declared;
      this.passed = passed;
      this.applied = applied;
    }

    boolean skip(String name) {
      if (!name.equals(TypeHints.NAME.text())) {
        return false;
      } else if (passed) {
        throw Errors.twice("member", name);
      } else if (strict) {
        throw ModelErrors.notStrict(
            "__type as the first member",
            "it later",
            ".NET ignores it there, so correct the document");
      } else if (!applied
          && typeNamed(new TokenReader.Scalar(in.token(), in.text()), declared) != null) {
        throw in.tooLate(name);
      }
      passed = true;
      return true;
    }
  }

  private Object readClass(ClassShape shape, LaterHints hints) {
    ReadChain<JsonContractReader> chain = shape.plan(FieldSteps.class, FieldSteps::of).reading();
    Object read = chain == null ? shape.start() : chain.read(this, in.depth());
    return read instanceof Draft draft ? readMembers(shape, hints, draft) : read;
  }

  /** Reads members in any order, after the first few. */
  private Object readMembers(ClassShape shape, LaterHints hints, Draft draft) {
    UnknownProperties unknown = null;
    NearMisses nearMisses = null;
    int last = draft.filled() - 1;
    for (String name; (name = in.nextName()) != null; ) {
      try {
        in.next();
        int[] indexes = shape.plainlyNamed(name);
        if (indexes.length > 1) {
          throw JsonContractWriter.namesakes(shape);
        } else if (indexes.length == 1) {
          last = indexes[0];
          if (!draft.mark(last)) {
            throw Errors.twice("member", name);
          }
          if (strict) {
            ModelErrors.requireName(shape.fields()[last].plainName(), name);
          }
          shape.fields()[last].store(draft, last, read(shape.fields()[last].site()));
        } else if (hints.skip(name)) {
          in.skipValue();
        } else {
          nearMisses = noteNearMisses(shape, name, nearMisses);
          if (shape.isExtensible()) {
            unknown = unknown == null ? new UnknownProperties() : unknown;
            unknown.keep(last + 1, name, in.capture());
          } else {
            in.skipValue();
          }
        }
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    if (nearMisses != null) {
      nearMisses.refuseAbsent(draft);
    }
    return shape.finish(draft, unknown);
  }

  /** Returns the near misses so far, which stay null until there is one. */
  private @Nullable NearMisses noteNearMisses(
      ClassShape shape, String name, @Nullable NearMisses before) {
    int[] indexes = shape.namedInAnyCase(name);
    boolean refused = strict && !shape.isExtensible();
    if (indexes.length == 0 && !refused) {
      return before;
    }
    NearMisses all = before == null ? new NearMisses() : before;
    for (int index : indexes) {
      all.addCaseOnly(index, shape.fields()[index], name);
    }
    if (refused) {
      all.add(
          NearMisses.NO_MEMBER,
          () -> Fault.inMember(ModelErrors.unknown(shape, name, "an ExtensionData field"), name));
    }
    return all;
  }

  private void readUntypedMembers(LaterHints hints, BiConsumer<String, @Nullable Object> target) {
    Site any = contracts.siteOf(DataType.OBJECT);
    for (String name; (name = in.nextName()) != null; ) {
      try {
        in.next();
        if (!hints.skip(name)) {
          target.accept(name, read(any));
        }
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
  }

  private Object readUntyped() {
    return switch (in.token()) {
      case START_ARRAY -> readContent(contracts.siteOf(DataType.of(List.class)).shape());
      case VALUE_STRING -> in.text();
      case VALUE_TRUE, VALUE_FALSE -> in.token() == JsonToken.VALUE_TRUE;
      default -> untyped.readNumber();
    };
  }

  private Object readList(ListShape shape) {
    in.expect(JsonToken.START_ARRAY, shape);
    ListContract contract = shape.contract();
    Object buffer = contract.newBuffer();
    HashGuard guard = HashGuard.of(buffer, contract, contract.itemType(), in);
    for (long index = 0; in.next() != JsonToken.END_ARRAY; index++) {
      try {
        contract.add(buffer, HashGuard.checked(guard, read(shape.item())));
      } catch (RuntimeException e) {
        throw Fault.inItem(e, index);
      }
    }
    return contract.build(buffer);
  }

  private Object readMap(MapShape shape) {
    MapContract contract = shape.contract();
    Map<?, ?> buffer = contract.newBuffer();
    HashGuard guard = HashGuard.of(buffer, contract, contract.keyType(), in);
    boolean simple = in.token() == JsonToken.START_OBJECT;
    if (!simple) {
      in.expect(JsonToken.START_ARRAY, shape);
    }
    if (strict && simple != contracts.settings().useSimpleDictionaryFormat()) {
      throw ModelErrors.notStrict(
          simple ? "an array of entries" : "an object",
          simple ? "an object" : "an array of entries",
          "set useSimpleDictionaryFormat to " + simple);
    }
    for (long index = 0; !in.next().isStructEnd(); index++) {
      var pair = new MapShape.Pair(shape);
      try {
        if (simple) {
          String name = in.text();
          pair.startKey(name);
          pair.set(HashGuard.checked(guard, parseKey(shape.key(), name)));
          pair.startValue(name);
          in.next();
          pair.set(read(shape.value()));
        } else {
          readPair(shape, pair, guard);
        }
        pair.putInto(buffer);
      } catch (RuntimeException e) {
        throw simple && pair.part() != null
            ? Fault.inMember(e, pair.part())
            : Fault.inEntry(e, index, pair.part());
      }
    }
    return contract.build(buffer);
  }

  private void readPair(MapShape shape, MapShape.Pair pair, @Nullable HashGuard guard) {
    in.expect(JsonToken.START_OBJECT, "an entry of " + shape);
    for (String name; (name = in.nextName()) != null; ) {
      in.next();
      if (strict
          && !name.equals(JsonContractWriter.KEY.text())
          && !name.equals(JsonContractWriter.VALUE.text())) {
        throw ModelErrors.notStrict(
            "Key and Value",
            Errors.quote(name),
            "if the C# type is a list of KeyValuePair, declare a List<Map.Entry<K, V>> in place of the Map");
      } else if (name.equalsIgnoreCase(JsonContractWriter.KEY.text())) {
        pair.startKey(name);
        pair.set(HashGuard.checked(guard, read(shape.key())));
      } else if (name.equalsIgnoreCase(JsonContractWriter.VALUE.text())) {
        pair.startValue(name);
        pair.set(read(shape.value()));
      } else {
        in.skipValue();
      }
    }
  }

  private @Nullable Object parseKey(Site site, String text) {
    Shape shape = site.shape();
    Object held =
        shape instanceof PrimitiveShape primitive
            ? scalars.parse(primitive.kind(), Cursor.of(text))
            : shape instanceof EnumShape enumeration
                ? untyped.parseEnum(enumeration, text)
                : UntypedValues.fitting(shape, text);
    return site.wrap(site.fromShape(held));
  }

  private static void putOnce(
      Map<String, @Nullable Object> members, String name, @Nullable Object value) {
    if (members.containsKey(name)) {
      throw Errors.twice("member", name);
    }
    members.put(name, value);
  }
}
