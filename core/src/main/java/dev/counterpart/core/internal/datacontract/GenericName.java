package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.ScalarContract;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * How the name of a generic contract is put together, which a schema tells .NET's importer.
 *
 * @param pattern the name with {@code {0}} for a parameter and {@code {#}} for the hash
 * @param nestedLevel how many classes are around this one
 */
public record GenericName(QName pattern, int nestedLevel, List<GenericName> parameters) {
  /** Returns the name of a shape that has a name of its own, or null if it is not generic. */
  public static @Nullable GenericName of(DataContracts contracts, Shape shape) {
    Contract contract = contracts.contractOf(shape.type());
    boolean isNamed =
        contract instanceof ObjectContract || contract.has(CollectionDataContract.class);
    return isNamed && !shape.type().arguments().isEmpty()
        ? new Namer(contracts).of(contract)
        : null;
  }

  private static final class Namer {
    private final DataContracts contracts;
    private final ContractNames names;

    Namer(DataContracts contracts) {
      this.contracts = contracts;
      this.names = new ContractNames(contracts::contractOf, contracts.settings());
    }

    GenericName of(Contract contract) {
      QName name = names.of(contract);
      DataType type = contract.type();
      boolean isNamedByItems = !contract.has(CollectionDataContract.class);
      if (isNamedByItems && contract instanceof ListContract list) {
        GenericName item = ofArgument(list.itemType());
        return new GenericName(
            new QName(name.getNamespaceURI(), "ArrayOf" + item.pattern.getLocalPart()),
            item.nestedLevel,
            item.parameters);
      } else if (isNamedByItems && contract instanceof MapContract map) {
        return generic(
            name.getNamespaceURI(),
            byDefault("ArrayOfKeyValue", 2),
            0,
            List.of(map.keyType(), map.valueType()));
      } else if (type.arguments().isEmpty()
          || contract instanceof EnumContract
          || contract instanceof ScalarContract
          || name.equals(ContractNames.ANY_TYPE)) {
        return new GenericName(name, 0, List.of());
      }
      List<String> nesting = TwinName.of(type.rawClass(), contracts.settings()).nesting();
      String given = givenName(contract);
      return generic(
          name.getNamespaceURI(),
          given.isEmpty() ? byDefault(String.join(".", nesting), type.arguments().size()) : given,
          nesting.size() - 1,
          type.arguments());
    }

    private GenericName ofArgument(DataType type) {
      Indirection way = Indirection.of(type, contracts.contractOf(type), contracts::contractOf);
      GenericName name = of(way.end());
      return way.isNullableValue()
          ? new GenericName(
              new QName(Namespaces.CLR + "System", byDefault("Nullable", 1)), 0, List.of(name))
          : name;
    }

    private GenericName generic(
        String namespace, String pattern, int level, List<DataType> arguments) {
      return new GenericName(
          new QName(namespace, pattern), level, arguments.stream().map(this::ofArgument).toList());
    }

    private static String givenName(Contract contract) {
      CollectionDataContract collection = contract.annotation(CollectionDataContract.class);
      DataContract object = contract.annotation(DataContract.class);
      return collection != null ? collection.name() : object != null ? object.name() : "";
    }

    private static String byDefault(String name, int parameters) {
      return IntStream.range(0, parameters)
          .mapToObj(i -> "{" + i + "}")
          .collect(Collectors.joining("", name + "Of", "{#}"));
    }
  }
}
