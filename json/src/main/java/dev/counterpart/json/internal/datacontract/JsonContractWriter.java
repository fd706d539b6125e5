package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DataContractSettings.EmitTypeInformation;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.AnyShape;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.TypeScope;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes one document, token for token as .NET's DataContractJsonSerializer does. */
public final class JsonContractWriter {
  static final Name KEY = new Name("Key");
  static final Name VALUE = new Name("Value");

  private final DataContracts contracts;
  private final DataContractSettings settings;
  final TokenWriter out;
  private final TypeScope scope;
  private final Scalars scalars;

  public JsonContractWriter(DataContracts contracts, TokenWriter out) {
    this.contracts = contracts;
    this.settings = contracts.settings();
    this.out = out;
    this.scope = contracts.newScope();
    this.scalars = new Scalars(settings);
  }

  public void write(Site site, @Nullable Object declared) {
    write(site, declared, false);
  }

  /**
   * @param untyped whether a reader will not know the declared type, as inside an Object's list
   */
  private void write(Site site, @Nullable Object declared, boolean untyped) {
    Object value = site.unwrap(declared);
    if (value == null) {
      out.nul();
      return;
    }
    Object held = site.toShape(value);
    Shape shape = site.shape();
    scope.enter(shape);
    if (shape.describes(held)) {
      writeContent(shape, held, value, untyped ? shape.name() : null);
    } else {
      writeUndeclared(shape, held, value);
    }
    scope.leave(shape);
  }

  /** What an array or a hintless object in such a place is read as is written back with no name. */
  private void writeUndeclared(Shape declared, Object held, Object identity) {
    boolean isLoose = declared instanceof AnyShape && !scope.knows(held, declared);
    Site item =
        isLoose && declared.type().rawClass() == Object.class
            ? scope.itemHolding(held, declared)
            : null;
    if (isLoose && held.getClass() == ArrayList.class) {
      writeContent(contracts.siteOf(DataType.of(List.class)).shape(), held, identity, null);
    } else if (held instanceof HintlessObject members) {
      out.beginObject(identity);
      for (Map.Entry<String, @Nullable Object> member : members.entrySet()) {
        try {
          writeUntypedMember(member.getKey(), member.getValue());
        } catch (RuntimeException e) {
          throw Fault.inMember(e, member.getKey());
        }
      }
      out.endObject();
    } else {
      TypeScope.Actual actual =
          item != null
              ? new TypeScope.Actual(item, item.shape().name())
              : scope.typeOf(
                  held, declared, settings.emitTypeInformation() != EmitTypeInformation.NEVER);
      scope.enter(actual.site().shape());
      writeContent(actual.site().shape(), actual.site().toShape(held), identity, actual.name());
      scope.leave(actual.site().shape());
    }
  }

  private void writeUntypedMember(String name, @Nullable Object value) {
    out.name(checked(name));
    write(contracts.siteOf(DataType.OBJECT), value);
  }

  /**
   * @param type the name to state, or null where the declared type says it
   */
  private void writeContent(Shape shape, Object held, Object identity, @Nullable QName type) {
    if (shape.isReference()) {
      throw new SerializationException(
          shape
              + " has isReference = true, which data-contract JSON cannot express; use XML, or JsonSerializer with preserveReferences");
    } else if (shape instanceof PrimitiveShape primitive) {
      scalars.write(primitive.kind(), held, out);
    } else if (shape instanceof EnumShape enumeration) {
      out.number(enumeration.markedNumberOf(held));
    } else if (shape instanceof XmlShape xml) {
      out.string(contracts.xmlFragments(xml).write(xml, held, settings.limits()));
    } else if (shape instanceof ListShape list) {
      out.beginArray(identity);
      out.items(list.contract(), held, item -> write(list.item(), item, type != null));
      out.endArray();
    } else if (shape instanceof MapShape map) {
      writeMap(map, held, identity, type != null);
    } else {
      writeObject(shape, held, identity, type);
    }
  }

  private void writeObject(Shape shape, Object held, Object identity, @Nullable QName type) {
    out.beginObject(identity);
    EmitTypeInformation when = settings.emitTypeInformation();
    if (!(shape instanceof AnyShape)
        && (when == EmitTypeInformation.ALWAYS
            || (when == EmitTypeInformation.AS_NEEDED && type != null))) {
      out.name(TypeHints.NAME);
      out.string(TypeHints.format(type != null ? type : shape.name()));
    }
    if (shape instanceof ClassShape object) {
      writeMembers(object, held);
    } else if (shape instanceof BagShape bag) {
      bag.write(held, this::writeUntypedMember);
    }
    out.endObject();
  }

  private void writeMembers(ClassShape shape, Object value) {
    shape.writeMembers(
        value,
        shape.plan(FieldSteps.class, FieldSteps::of).writing(),
        this,
        out.depth(),
        UnknownProperties.class,
        JsonContractWriter::writeUnknown);
  }

  private void writeUnknown(UnknownProperties.Property property) {
    out.name(property.name());
    out.replay(property.value());
  }

  private void writeMap(MapShape shape, Object value, Object identity, boolean untyped) {
    boolean simple = settings.useSimpleDictionaryFormat() && !untyped;
    if (simple) {
      out.beginObject(identity);
    } else {
      out.beginArray(identity);
    }
    long index = 0;
    for (Map.Entry<?, ?> entry : shape.contract().entries(value).entrySet()) {
      try {
        Object key = MapShape.requireKey(entry.getKey());
        if (untyped) {
          write(contracts.siteOf(shape.entryType()), entry, true);
        } else if (simple) {
          out.name(keyText(shape.key(), key));
          write(shape.value(), entry.getValue());
        } else {
          writePair(shape, key, entry.getValue());
        }
      } catch (RuntimeException e) {
        throw Fault.inItem(e, index);
      }
      index++;
    }
    if (simple) {
      out.endObject();
    } else {
      out.endArray();
    }
  }

  private void writePair(MapShape shape, Object key, @Nullable Object value) {
    out.beginObject(null);
    out.name(KEY);
    write(shape.key(), key);
    out.name(VALUE);
    write(shape.value(), value);
    out.endObject();
  }

  private String keyText(Site site, Object key) {
    Object held = site.toShape(MapShape.requireKey(site.unwrap(key)));
    Shape shape = site.shape();
    if (shape instanceof AnyShape && ScalarKind.of(DataType.ofValue(held)) != null) {
      return keyText(contracts.siteOf(DataType.ofValue(held)), held);
    } else if (shape instanceof PrimitiveShape primitive) {
      return scalars.textOf(primitive.kind(), held);
    } else if (shape instanceof EnumShape enumeration) {
      return String.join(", ", enumeration.namesOf(held));
    }
    throw new SerializationException(
        site
            + " cannot be a key in the simple dictionary format; turn useSimpleDictionaryFormat off");
  }

  static SerializationException namesakes(ClassShape shape) {
    return new SerializationException(
        shape
            + " has two members of this name, which JSON cannot tell apart; rename one with @DataMember");
  }

  static String checked(String name) {
    if (name.equals(TypeHints.NAME.text())) {
      throw new SerializationException(
          "a member cannot be named __type, which is the name of the type hint");
    }
    return name;
  }
}
