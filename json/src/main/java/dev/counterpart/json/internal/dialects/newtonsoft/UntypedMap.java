package dev.counterpart.json.internal.dialects.newtonsoft;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that was read where Object is declared. It is written back with the type name that
 * it had, or with none.
 */
final class UntypedMap extends LinkedHashMap<Object, @Nullable Object> {
  private static final long serialVersionUID = 1;

  final @Nullable String typeName;

  UntypedMap(@Nullable String typeName) {
    this.typeName = typeName;
  }
}
