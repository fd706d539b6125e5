package dev.counterpart.json.internal.dialects.newtonsoft;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A JSON array that was read where Object is declared. It is written back with the type name that
 * it had, or with none.
 */
final class UntypedList extends ArrayList<@Nullable Object> {
  private static final long serialVersionUID = 1;

  final @Nullable String typeName;

  UntypedList(@Nullable String typeName) {
    this.typeName = typeName;
  }
}
