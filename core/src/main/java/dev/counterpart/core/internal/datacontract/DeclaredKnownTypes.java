package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.KnownTypeProvider;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Finds the known types that a type declares, or that providers declare for it. */
public final class DeclaredKnownTypes {
  private final List<KnownTypeProvider> providers;
  private final Planning<?> planning;

  /** A type's {@code @KnownType} method is called once, and its fault reported once. */
  private final Map<DataType, List<DataType>> byOwner = new HashMap<>();

  DeclaredKnownTypes(List<KnownTypeProvider> providers, Planning<?> planning) {
    this.providers = providers;
    this.planning = planning;
  }

  /** Makes one that asks the installed providers. */
  public DeclaredKnownTypes(Planning<?> planning) {
    this(installedProviders(), planning);
  }

  static List<KnownTypeProvider> installedProviders() {
    return ServiceLoader.load(KnownTypeProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  /**
   * A type has its supertypes' {@code @KnownType}s, as in .NET, but only its own {@code permits}.
   */
  public List<DataType> of(DataType type) {
    Class<?> raw = type.rawClass();
    boolean declares =
        Contract.of(type) instanceof ObjectContract
            || (raw.getClassLoader() != null && !raw.isArray() && !raw.isEnum());
    if (!declares) {
      return List.of();
    }
    List<DataType> known = new ArrayList<>();
    for (ObjectContract ancestor : ObjectContract.viewOf(type).lineage()) {
      if (ancestor.type().rawClass() == raw || ancestor.has(KnownType.class)) {
        known.addAll(byOwner.computeIfAbsent(ancestor.type(), key -> declaredBy(ancestor)));
      }
      for (KnownTypeProvider provider : providers) {
        for (TypeToken<?> token : provider.knownTypes(ancestor.type().rawClass())) {
          known.add(DataType.of(token));
        }
      }
    }
    return known;
  }

  private List<DataType> declaredBy(ObjectContract owner) {
    try {
      return owner.knownTypes();
    } catch (InvalidContractException | SerializationException e) {
      planning.fault(e.getMessage());
      return List.of();
    }
  }
}
