package dev.counterpart.formatters.internal.clr;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.datacontract.TwinName;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Gives Java types the names of their .NET twins. Thread-safe. */
public final class ClrNames {
  private final DataContracts contracts;
  private final DataContractSettings settings;
  private final Format format;
  private final Map<DataType, ClrType> names = new ConcurrentHashMap<>();

  ClrNames(DataContracts contracts, Format format) {
    this.contracts = contracts;
    this.settings = contracts.settings();
    this.format = format;
  }

  public ClrType of(Shape shape) {
    return of(shape.type());
  }

  /** Returns the type of an array's or a collection's items, which may be nullable. */
  public ClrType ofItem(Site item) {
    return nullableIf(item.type().isNullable() && item.shape().isValueType(), of(item.shape()));
  }

  /** Returns the name of a class alone, with no type arguments. */
  public ClrType ofClass(Class<?> type) {
    return ClrType.ofClass(TwinName.of(type, settings), type.getTypeParameters().length);
  }

  /** Returns whether an array of arrays is written as one array with several dimensions. */
  public boolean isRectangular(DataType type) {
    return type.frameworkType() == FrameworkType.Kind.RECTANGULAR_ARRAY
        && format != Format.NET_DATA_CONTRACT;
  }

  /** Returns the layout of a list or a map, or null for an array. */
  public @Nullable Layout layoutOf(Shape collection) {
    return collection.type().rawClass().isArray()
        ? null
        : Layout.of(Contract.of(collection.type()), format);
  }

  /** Returns the members to write for a collection that has a layout. */
  public List<Layout.Part> partsOf(Shape collection, int count) {
    Contract contract = Contract.of(collection.type());
    Layout layout = Layout.of(contract, format);
    return layout.parts(argumentsOf(layout, contract), count);
  }

  private ClrType of(DataType type) {
    ClrType name = names.get(type);
    if (name == null) {
      name = nameOf(contracts.contractOf(type), type.isNullable());
      names.put(type, name);
    }
    return name;
  }

  private ClrType nameOf(Contract contract, boolean nullable) {
    if (contract instanceof OptionalContract optional) {
      return of(optional.valueType());
    } else if (contract instanceof CustomContract custom) {
      return of(
          custom.surrogateType().withNullable(nullable || custom.surrogateType().isNullable()));
    }
    return nullableIf(nullable && contract.isValueType(), plainNameOf(contract));
  }

  private ClrType plainNameOf(Contract contract) {
    DataType type = contract.type();
    boolean ofJdk =
        type.rawClass().getClassLoader() == null || type.rawClass().getName().startsWith("java.");
    if (contract instanceof ScalarContract scalar) {
      return Framework.of(scalar.kind());
    } else if (contract instanceof EnumContract enumeration) {
      return ofClass(enumeration.enumClass());
    } else if (type.rawClass() == Node[].class) {
      return Framework.XML_NODE.array(1);
    } else if (isRectangular(type)) {
      DataType item = type;
      int rank = 0;
      for (; item.rawClass().isArray(); rank++) {
        item = item.arguments().get(0);
      }
      return of(item).array(rank);
    } else if (type.rawClass().isArray()) {
      return of(type.arguments().get(0)).array(1);
    } else if (contract instanceof ListContract || contract instanceof MapContract) {
      if (!hasOwnTwin(contract)) {
        Layout layout = Layout.of(contract, format);
        return layout.type(argumentsOf(layout, contract));
      }
    } else if (contract.isValueType() && type.arguments().isEmpty()) {
      // The model's one struct that is no pair.
      return Framework.of(ScalarKind.DATE_TIME_OFFSET);
    } else if (ofJdk) {
      return XmlShape.isElement(type.rawClass()) ? Framework.XML_ELEMENT : Framework.OBJECT;
    }
    ClrType plain = ofClass(type.rawClass());
    return ClrType.of(
        plain.name(), plain.assembly(), type.arguments().stream().map(this::of).toList());
  }

  /**
   * Any other collection, such as a library's immutable one, twins the .NET collection of its kind.
   */
  private static boolean hasOwnTwin(Contract collection) {
    return collection.has(RuntimeSerializable.class)
        || collection.has(CollectionDataContract.class);
  }

  private List<ClrType> argumentsOf(Layout layout, Contract collection) {
    if (!layout.isGeneric()) {
      return List.of();
    }
    return collection instanceof MapContract map
        ? List.of(of(map.keyType()), of(map.valueType()))
        : List.of(of(((ListContract) collection).itemType()));
  }

  private ClrType nullableIf(boolean nullable, ClrType type) {
    return !nullable
        ? type
        : format == Format.SOAP ? Framework.OBJECT : ClrType.system(Framework.NULLABLE, type);
  }
}
