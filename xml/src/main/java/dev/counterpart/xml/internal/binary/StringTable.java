package dev.counterpart.xml.internal.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strings that a document may give by id: static ones by even ids, a session's by odd ones. */
public final class StringTable {
  public static final StringTable EMPTY = of(List.of());

  /** What {@link #idOf} returns for a string that is not in the table. */
  static final int ABSENT = -1;

  private record Half(List<String> strings, Map<String, Integer> ids) {
    static Half of(List<String> given, int firstId) {
      List<String> strings = List.copyOf(given);
      var ids = new HashMap<String, Integer>();
      for (int i = 0; i < strings.size(); i++) {
        ids.putIfAbsent(strings.get(i), firstId + 2 * i);
      }
      return new Half(strings, ids);
    }
  }

  private final Half even;
  private final Half odd;

  private StringTable(Half even, Half odd) {
    this.even = even;
    this.odd = odd;
  }

  public static StringTable of(List<String> staticStrings) {
    return new StringTable(Half.of(staticStrings, 0), Half.of(List.of(), 1));
  }

  /** Returns a copy in which more strings take the next odd ids. */
  public StringTable withSessionStrings(List<String> added) {
    var all = new ArrayList<>(odd.strings);
    all.addAll(added);
    return new StringTable(even, Half.of(all, 1));
  }

  int idOf(String string) {
    Integer id = even.ids.get(string);
    return id != null ? id : odd.ids.getOrDefault(string, ABSENT);
  }

  @Nullable String stringOf(int id) {
    List<String> strings = id % 2 == 0 ? even.strings : odd.strings;
    return id / 2 < strings.size() ? strings.get(id / 2) : null;
  }
}
