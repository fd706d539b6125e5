package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Every type that a serializer's root reaches or that is declared as known, for formats in which
 * all are known everywhere.
 */
public final class ReachableTypes {
  private final DataContracts contracts;
  private final Map<Site, String> trails = new LinkedHashMap<>();
  private final KnownSet all = new KnownSet();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Queue<Site> queue = new ArrayDeque<>();

  public ReachableTypes(DataContracts contracts) {
    this.contracts = contracts;
    add(contracts.root(), "");
    addKnown(contracts.everywhere(), "");
    for (Site site; (site = queue.poll()) != null; ) {
      addPartsOf(site.shape(), Objects.requireNonNull(trails.get(site)));
    }
  }

  /**
   * Returns one site of each type, nearest first, with the members that lead to it from the root.
   */
  public Map<Site, String> trails() {
    return Collections.unmodifiableMap(trails);
  }

  /** Returns the site of a value that is a primitive or of one of these types, or null. */
  public @Nullable Site find(Object value) {
    Site builtIn = contracts.builtIn(value);
    return builtIn != null ? builtIn : all.find(value);
  }

  /** Returns the site of a scalar where {@code Object} is declared. */
  public Site scalar(ScalarKind kind) {
    Site site = contracts.builtIn(ContractNames.of(kind));
    return site != null ? site : contracts.siteOf(DataType.of(kind.valueClass()));
  }

  private void addPartsOf(Shape shape, String trail) {
    if (shape instanceof ClassShape object) {
      for (DataField field : object.fields()) {
        add(field.site(), trail + "." + field.member().javaName());
      }
    } else if (shape instanceof ListShape list) {
      add(list.item(), trail + "[]");
    } else if (shape instanceof MapShape map) {
      add(map.key(), trail + ".key");
      add(map.value(), trail + "[]");
    }
    addKnown(shape.known, trail);
  }

  private void addKnown(KnownSet known, String trail) {
    List<Site> sites = new ArrayList<>(known.collections());
    for (QName name : known.names()) {
      sites.add(Objects.requireNonNull(known.find(name, false)));
    }
    for (Site site : sites) {
      add(site, trail + " (known type " + site + ")");
    }
  }

  private void add(Site site, String trail) {
    Shape shape = site.shape();
    if (seen.add(List.of(site.type().withNullable(false), shape))) {
      trails.put(site, trail);
      queue.add(site);
      if (!(shape instanceof AnyShape || shape instanceof PrimitiveShape)) {
        all.add(site);
      }
    }
  }
}
