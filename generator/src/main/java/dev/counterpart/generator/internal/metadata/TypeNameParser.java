package dev.counterpart.generator.internal.metadata;

import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Parses the text by which an attribute names a type, such as {@code List`1[[Order, Shop]]}. */
final class TypeNameParser {
  private final String text;
  private final BiConsumer<ClrTypeName, String> homes;
  private int position;

  private TypeNameParser(String text, BiConsumer<ClrTypeName, String> homes) {
    this.text = text;
    this.homes = homes;
  }

  /** Tells {@code homes} of the assembly that the text gives for each type. */
  static TypeRef parse(String text, BiConsumer<ClrTypeName, String> homes) {
    return new TypeNameParser(text, homes).type(true, 0);
  }

  private TypeRef type(boolean mayNameAssembly, int depth) {
    Signatures.checkDepth(depth);
    ClrTypeName name = ClrTypeName.parse(until("[],"));
    List<TypeRef> arguments = new ArrayList<>();
    if (text.startsWith("[", position) && !startsArray()) {
      do {
        position++;
        boolean bracketed = accept('[');
        arguments.add(type(bracketed, depth + 1));
        position += bracketed ? 1 : 0;
      } while (text.startsWith(",", position));
      position++;
    }
    TypeRef type = Signatures.instance(TypeRef.of(name), arguments);
    for (int nesting = depth; accept('['); nesting++) {
      int rank = until("]").length() + 1;
      Signatures.checkDepth(nesting + rank);
      type = new TypeRef.Array(type, rank, Nullness.NOT_NULL);
      position++;
    }
    if (mayNameAssembly && accept(',')) {
      homes.accept(name, until(",]"));
      until("]");
    }
    return type;
  }

  private boolean startsArray() {
    return text.startsWith("[]", position) || text.startsWith("[,", position);
  }

  private boolean accept(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private String until(String stops) {
    var part = new StringBuilder();
    while (position < text.length() && stops.indexOf(text.charAt(position)) < 0) {
      part.append(text.charAt(position++));
    }
    return part.toString().strip();
  }
}
