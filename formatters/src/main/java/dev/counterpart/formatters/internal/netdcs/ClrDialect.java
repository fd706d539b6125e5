package dev.counterpart.formatters.internal.netdcs;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ContractNames;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.Layout;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.clr.TypeSelector;
import dev.counterpart.xml.internal.datacontract.ContractReader;
import dev.counterpart.xml.internal.datacontract.ContractWriter;
import dev.counterpart.xml.internal.datacontract.Dialect;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * States types by their .NET names, and writes collections as their private members. Thread-safe.
 */
public final class ClrDialect implements Dialect {
  private final RuntimeContracts contracts;

  /** Mono states some types by {@code i:type} alone. */
  private final Map<QName, ClrType> byContractName = new HashMap<>();

  public ClrDialect(RuntimeContracts contracts) {
    this.contracts = contracts;
    for (Site site : contracts.selector().sites()) {
      byContractName.putIfAbsent(site.shape().name(), contracts.names().of(site.shape()));
    }
    for (ScalarKind kind : ScalarKind.values()) {
      QName name = ContractNames.of(kind);
      byContractName.put(name, Framework.of(kind));
      byContractName.putIfAbsent(
          new QName(Namespaces.ARRAYS, "ArrayOf" + name.getLocalPart()),
          Framework.of(kind).array(1));
    }
    for (Class<?> untyped : List.of(ArrayList.class, Hashtable.class)) {
      Shape shape = contracts.contracts().siteOf(DataType.of(untyped)).shape();
      byContractName.put(shape.name(), contracts.names().of(shape));
    }
  }

  @Override
  public Site siteOf(Object value, Shape declared) {
    return contracts.selector().siteOf(value, declared);
  }

  /** A collection always says what it is, since its twin's member may be of an interface. */
  @Override
  public void writeType(XmlOutput out, Shape shape, boolean needed) {
    if (needed || shape instanceof BagShape || layoutOf(shape) != null) {
      ClrMarks.writeType(out, contracts.names().of(shape));
    }
  }

  @Override
  public boolean writeCollection(ContractWriter writer, Shape shape, Object value) {
    Layout layout = layoutOf(shape);
    if (layout != null) {
      new LayoutWriter(contracts, writer, shape, layout).write(value);
    }
    return layout != null;
  }

  @Override
  public @Nullable Site typeStated(XmlInput in, @Nullable QName contractName, Shape declared) {
    ClrType stated = ClrMarks.readType(in, contracts.limits());
    if (stated == null && contractName != null && !contractName.equals(declared.name())) {
      stated = byContractName.get(contractName);
      if (stated == null) {
        throw TypeSelector.unknown(Namespaces.describe(contractName), "");
      }
    }
    return stated == null ? null : contracts.selector().select(stated, declared);
  }

  @Override
  public @Nullable Object readCollection(
      ContractReader reader, Shape shape, ReadObjects.@Nullable Entry entry) {
    if (isPlain(shape)) {
      return null;
    }
    var members = new LayoutReader(reader);
    return shape instanceof ListShape list
        ? members.readList(list, entry)
        : members.readMap((MapShape) shape, entry);
  }

  private @Nullable Layout layoutOf(Shape shape) {
    return (shape instanceof ListShape || shape instanceof MapShape) && !isPlain(shape)
        ? contracts.names().layoutOf(shape)
        : null;
  }

  /** A collection contract that is not also {@code [Serializable]} has only its items. */
  private static boolean isPlain(Shape collection) {
    Contract contract =
        collection instanceof ListShape list ? list.contract() : ((MapShape) collection).contract();
    return contract.has(CollectionDataContract.class) && !contract.has(RuntimeSerializable.class);
  }
}
