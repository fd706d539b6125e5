package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import java.util.List;

/** What the name of one of .NET's own collections tells. */
final class ClrCollections {
  private ClrCollections() {}

  static boolean isCollection(ClrType type) {
    return type.item() != null
        || type.name().startsWith("System.Linq.")
        || (type.name().startsWith("System.Collections.") && !type.name().equals(Framework.PAIR));
  }

  static boolean isMap(ClrType collection) {
    return collection.item() == null
        && collection.simpleName().matches(".*(Dictionary|Hashtable|SortedList).*");
  }

  /** Returns the type of a list's items or of a map's values. */
  static ClrType itemOf(ClrType collection) {
    ClrType item = collection.item();
    if (item != null) {
      return collection.rank() > 1 ? item.array(collection.rank() - 1) : item;
    }
    List<ClrType> arguments = collection.arguments();
    return arguments.isEmpty() ? Framework.OBJECT : arguments.get(arguments.size() - 1);
  }

  static ClrType keyOf(ClrType map) {
    return map.arguments().size() == 2 ? map.arguments().get(0) : Framework.OBJECT;
  }
}
