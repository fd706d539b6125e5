package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.metadata.Column;
import dev.counterpart.generator.internal.metadata.Metadata;
import dev.counterpart.generator.internal.metadata.Row;
import dev.counterpart.generator.internal.metadata.Signatures;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Gap;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.TypeDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the methods of an interface. */
final class OperationReader {
  private static final int IN = 0x1;
  private static final int OUT = 0x2;

  private static final String PROPERTIES =
      "An interface's properties are not carried over. For JSON, declare a member as the class that"
          + " its documents hold.";

  private final Assembly assembly;
  private final Metadata metadata;
  private final ClrTypeName owner;
  private final List<String> variables;
  private final NullableAnnotations nullable;

  OperationReader(
      Assembly assembly, ClrTypeName owner, List<String> variables, NullableAnnotations nullable) {
    this.assembly = assembly;
    this.metadata = assembly.metadata;
    this.owner = owner;
    this.variables = variables;
    this.nullable = nullable;
  }

  /** Adds a method to its type, unless it is an accessor or has a body. */
  void read(Row method, TypeDef.Builder type) {
    MemberFlags flags = MemberFlags.ofMethod(metadata, method);
    String name = metadata.string(method, Column.METHOD_NAME);
    if (flags.isAccessor() && name.startsWith("get_")) {
      type.gaps.add(new Gap("", PROPERTIES));
    }
    if (flags.isStatic() || flags.isAccessor() || !flags.isAbstractMethod()) {
      return;
    }
    List<Attribute> attributes = assembly.attributes.of(method);
    Signatures.Method signature =
        assembly.signatures.method(method, Column.METHOD_SIGNATURE, variables);
    Map<Integer, Row> rows = new HashMap<>();
    for (Row row : metadata.run(method, Column.METHOD_PARAMS)) {
      rows.put(metadata.number(row, Column.PARAM_POSITION), row);
    }
    NullableAnnotations inMethod = nullable.within(attributes);
    List<Operation.Parameter> parameters = new ArrayList<>();
    for (Signatures.Slot slot : signature.parameters()) {
      int position = parameters.size() + 1;
      Row row = rows.get(position);
      String parameter = row == null ? "arg" + position : metadata.string(row, Column.PARAM_NAME);
      Doc doc = assembly.docs.ofParameter(owner, name, parameter);
      parameters.add(parameter(parameter, slot, row, inMethod, doc));
    }
    Operation.Parameter result =
        parameter(
            "", signature.result(), rows.get(0), inMethod, assembly.docs.ofResult(owner, name));
    type.operations.add(
        new Operation(name, parameters, result, attributes, assembly.docs.ofMember(owner, name)));
  }

  private Operation.Parameter parameter(
      String name, Signatures.Slot slot, @Nullable Row row, NullableAnnotations context, Doc doc) {
    List<Attribute> attributes = row == null ? List.of() : assembly.attributes.of(row);
    int flags = row == null ? 0 : metadata.number(row, Column.PARAM_FLAGS) & (IN | OUT);
    Operation.Direction direction = Operation.Direction.IN;
    if (slot.byReference() && flags != IN) {
      direction = flags == OUT ? Operation.Direction.OUT : Operation.Direction.REF;
    }
    return new Operation.Parameter(
        name, context.apply(slot.type(), attributes), direction, attributes, doc);
  }
}
