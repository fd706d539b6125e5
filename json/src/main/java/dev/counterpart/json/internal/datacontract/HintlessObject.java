package dev.counterpart.json.internal.datacontract;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** The members of an object that had no {@code __type} where {@code Object} is declared. */
final class HintlessObject extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;
}
