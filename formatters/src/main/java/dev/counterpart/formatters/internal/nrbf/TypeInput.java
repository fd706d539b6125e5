package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.binary.ByteInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the libraries of a document, and the types that it states for members and items. */
final class TypeInput {
  private final ByteInput in;
  private final ValueInput values;
  private final Map<Integer, String> libraries = new HashMap<>();

  TypeInput(ByteInput in, ValueInput values) {
    this.in = in;
    this.values = values;
  }

  void defineLibrary() {
    int id = in.readInt();
    if (libraries.put(id, values.name()) != null) {
      throw Errors.twice("library id", Integer.toString(id));
    }
  }

  /** Returns the kind of each member that is a primitive, and null for the others. */
  List<@Nullable ScalarKind> readKinds(int count) {
    int[] sorts = new int[count];
    Arrays.setAll(sorts, i -> in.readByte());
    List<@Nullable ScalarKind> kinds = new ArrayList<>();
    for (int sort : sorts) {
      ClrType type = readType(sort);
      kinds.add(sort == Records.OF_PRIMITIVE ? Framework.kindOf(type) : null);
    }
    return kinds;
  }

  ClrType readType(int sort) {
    return switch (sort) {
      case Records.OF_PRIMITIVE -> Framework.of(Primitives.kindOf(in.readByte()));
      case Records.OF_STRING -> Framework.of(ScalarKind.STRING);
      case Records.OF_OBJECT -> Framework.OBJECT;
      case Records.OF_SYSTEM_CLASS -> ClrType.parse(values.name(), Framework.MSCORLIB);
      case Records.OF_CLASS -> ClrType.parse(values.name(), readLibrary());
      case Records.OF_OBJECT_ARRAY -> readType(Records.OF_OBJECT).array(1);
      case Records.OF_STRING_ARRAY -> readType(Records.OF_STRING).array(1);
      case Records.OF_PRIMITIVE_ARRAY -> readType(Records.OF_PRIMITIVE).array(1);
      default ->
          throw Errors.expected("the sort of a member or an item, 0 to 7", Integer.toString(sort));
    };
  }

  String readLibrary() {
    return defined(libraries, in.readInt(), "library");
  }

  static <T> T defined(Map<Integer, T> table, int id, String what) {
    T found = table.get(id);
    if (found == null) {
      throw Errors.expected("the id of a " + what + " that came before", Integer.toString(id));
    }
    return found;
  }
}
