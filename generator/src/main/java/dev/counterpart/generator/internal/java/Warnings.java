package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.TypeDef;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What could not be carried over to Java, by type and member. */
public final class Warnings {
  private final Map<String, Set<String>> byPlace = new TreeMap<>();

  /** A type or a member, whose warnings are both reported and written into its Javadoc. */
  final class Site {
    private final String place;

    private Site(String place) {
      this.place = place;
    }

    void warn(String sentences) {
      byPlace.computeIfAbsent(place, key -> new LinkedHashSet<>()).add(sentences);
    }

    /** Returns documentation followed by the warnings that this place has so far. */
    Doc marked(Doc doc) {
      Doc marked = doc;
      for (String warning : byPlace.getOrDefault(place, Set.of())) {
        marked = marked.plus(Doc.of("TODO: " + warning));
      }
      return marked;
    }
  }

  Site at(TypeDef type) {
    return new Site(type.name().toString());
  }

  Site at(TypeDef type, String member) {
    return member.isEmpty() ? at(type) : new Site(type.name() + "." + member);
  }

  /** Returns a line for each warning, in the order of their places. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    byPlace.forEach(
        (place, texts) ->
            texts.forEach(text -> lines.add((place + ": " + text).replaceAll("\\p{Cc}", " "))));
    return lines;
  }
}
