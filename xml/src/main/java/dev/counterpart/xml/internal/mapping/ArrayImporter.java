package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Maps the collections whose items are wrapped in one element, and gives them .NET's names. */
final class ArrayImporter {
  /**
   * What a member says about the collections inside its element.
   *
   * @param level how many collections are around the one being mapped
   * @param namespace that of the member's element, which items have at every level
   */
  record Wrapper(List<XmlArrayItem> items, int level, @Nullable String namespace) {
    static final Wrapper NONE = new Wrapper(List.of(), 0, null);

    Wrapper inner() {
      return new Wrapper(items, level + 1, namespace);
    }
  }

  private final TypeImporter types;
  private final Set<DataType> open = new HashSet<>();
  private final Map<List<Object>, ArrayMapping> mapped = new HashMap<>();
  private int choices;

  ArrayImporter(TypeImporter types) {
    this.types = types;
  }

  /**
   * @param around the namespace of the element that holds the collection
   */
  ArrayMapping map(Contract contract, Repetition repetition, String around, Wrapper wrapper) {
    types.planning.fault(repetition.readFault());
    Class<?> raw = contract.type().rawClass();
    if (raw.getClassLoader() != null && !raw.isArray() && !open.add(contract.type())) {
      throw new InvalidContractException(
          contract
              + " is a collection inside itself, which XmlSerializer cannot name; declare the inner one as a List");
    }
    String usual = Objects.requireNonNullElse(wrapper.namespace, around);
    String namespace = usual;
    List<Accessor> items = new ArrayList<>();
    try {
      for (XmlArrayItem given : wrapper.items) {
        if (given.nestingLevel() == wrapper.level) {
          namespace = TypeNames.orElse(given.namespace(), usual);
          items.add(
              item(types.narrowed(repetition.itemType(), given.type()), given, namespace, wrapper));
        }
      }
      if (items.isEmpty()) {
        items.add(item(repetition.itemType(), null, usual, wrapper));
      }
    } finally {
      open.remove(contract.type());
    }
    if (items.stream().map(Accessor::qualifiedName).distinct().count() < items.size()) {
      types.planning.fault("has two @XmlArrayItems of one name; rename one");
    }
    Content content = Content.of(items);
    if (content.ambiguity() != null) {
      types.planning.fault(
          content.ambiguity()
              + "; give each its own type, or use @XmlElements with an @XmlChoiceIdentifier");
    }
    QName name = unique(nameOf(contract, items, items.size() == 1 ? namespace : around), items);
    // As in .NET, the first mapping of a type under a name serves for all, whatever is inside its
    // items.
    return mapped.computeIfAbsent(
        List.of(name, contract.type().withNullable(false)),
        key -> new ArrayMapping(contract.type(), name, repetition, content));
  }

  private Accessor item(
      DataType type, @Nullable XmlArrayItem given, String namespace, Wrapper wrapper) {
    return types.planning.within(
        "[]",
        true,
        () -> {
          Indirection value = types.follow(type, null);
          Mapping mapping =
              types.mapping(
                  value.end(), namespace, given == null ? "" : given.dataType(), wrapper.inner());
          String name =
              given == null || given.name().isEmpty()
                  ? mapping.name().getLocalPart()
                  : given.name();
          return Accessor.element(
              name,
              namespace,
              given == null ? XmlSchemaForm.NONE : given.form(),
              value,
              mapping,
              value.isNullable() && (given == null || given.isNullable()));
        });
  }

  private QName nameOf(Contract contract, List<Accessor> items, String namespace) {
    XmlType given = contract.annotation(XmlType.class);
    if (given != null && !given.name().isEmpty()) {
      return new QName(namespace, XmlNames.encode(given.name()));
    }
    return new QName(
        namespace,
        TypeNames.ofArray(
            items.size() == 1
                ? items.get(0).mapping().name().getLocalPart()
                : "Choice" + ++choices));
  }

  /** Of two collections with one name and different items, the later gets a number. */
  private QName unique(QName wanted, List<Accessor> items) {
    QName name = wanted;
    for (int number = 1; !isFreeFor(types.named(name), items); number++) {
      name = new QName(wanted.getNamespaceURI(), wanted.getLocalPart() + number);
    }
    return name;
  }

  private static boolean isFreeFor(@Nullable Mapping holder, List<Accessor> items) {
    return holder == null
        || (holder instanceof ArrayMapping array
            && describe(array.items().elements()).equals(describe(items)));
  }

  private static List<String> describe(List<Accessor> items) {
    return items.stream().map(item -> item.qualifiedName() + " " + item.nillable()).toList();
  }
}
