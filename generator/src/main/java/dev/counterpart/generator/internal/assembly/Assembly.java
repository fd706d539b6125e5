package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.metadata.AttributeDecoder;
import dev.counterpart.generator.internal.metadata.Column;
import dev.counterpart.generator.internal.metadata.Metadata;
import dev.counterpart.generator.internal.metadata.MetadataException;
import dev.counterpart.generator.internal.metadata.Row;
import dev.counterpart.generator.internal.metadata.Signatures;
import dev.counterpart.generator.internal.metadata.Table;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One assembly, with an index of its types. It puts the file's name on any error in its data. */
final class Assembly {
  private static final int VISIBILITY = 0x7;
  private static final int PUBLIC = 0x1;
  private static final int NESTED_PUBLIC = 0x2;
  private static final int STATIC_CLASS = 0x180;

  final Metadata metadata;
  final Signatures signatures;
  final AttributeDecoder attributes;
  final DocFile docs;
  private final Path file;
  private final String name;
  private final Map<ClrTypeName, Row> types = new LinkedHashMap<>();
  private final Map<String, String> contractNamespaces = new HashMap<>();

  Assembly(Path file, AttributeDecoder.Context context) {
    this.file = file;
    try {
      metadata = new Metadata(InputFiles.read(file));
      signatures = new Signatures(metadata);
      attributes = new AttributeDecoder(metadata, signatures, context);
      List<Row> manifest = metadata.rows(Table.ASSEMBLY);
      name =
          manifest.isEmpty()
              ? InputFiles.stem(InputFiles.name(file))
              : metadata.string(manifest.get(0), Column.ASSEMBLY_NAME);
      for (Row row : metadata.rows(Table.TYPE_DEF)) {
        types.putIfAbsent(signatures.nameOf(row), row);
      }
      announceReferences(context);
      readContractNamespaces();
    } catch (MetadataException e) {
      throw unreadable(file, e);
    }
    docs = DocFile.beside(file);
  }

  boolean defines(ClrTypeName type) {
    return types.containsKey(type);
  }

  /** Returns the types less static classes, and those whose names only a compiler can make. */
  List<ClrTypeName> declared() {
    return types.entrySet().stream()
        .filter(type -> (flags(type.getValue()) & STATIC_CLASS) != STATIC_CLASS)
        .map(Map.Entry::getKey)
        .filter(type -> !type.fullName().contains("<"))
        .toList();
  }

  /** Returns whether a type and all that enclose it are public. */
  boolean isPublic(ClrTypeName type) {
    Row row = types.get(type);
    ClrTypeName outer = type.enclosing();
    return row != null
        && (flags(row) & VISIBILITY) == (outer == null ? PUBLIC : NESTED_PUBLIC)
        && (outer == null || isPublic(outer));
  }

  /** Returns a type's declaration, or null for a delegate, which holds code and no data. */
  @Nullable TypeDef read(ClrTypeName type) {
    try {
      return new TypeReader(this, Objects.requireNonNull(types.get(type))).read();
    } catch (MetadataException e) {
      throw unreadable(file, e);
    }
  }

  @Nullable ClrTypeName underlyingTypeOf(ClrTypeName enumType) {
    for (Row field :
        metadata.run(Objects.requireNonNull(types.get(enumType)), Column.TYPE_FIELDS)) {
      if (metadata.string(field, Column.FIELD_NAME).equals("value__")
          && signatures.fieldType(field, List.of()) instanceof TypeRef.Named integer) {
        return integer.name();
      }
    }
    return null;
  }

  Origin origin(String namespace) {
    return new Origin(InputFiles.name(file), name, contractNamespaces.get(namespace));
  }

  private int flags(Row type) {
    return metadata.number(type, Column.TYPE_FLAGS);
  }

  private void announceReferences(AttributeDecoder.Context context) {
    for (Row row : metadata.rows(Table.TYPE_REF)) {
      Row scope = metadata.target(row, Column.TYPE_REF_SCOPE);
      if (scope.table() == Table.ASSEMBLY_REF) {
        context.expect(signatures.nameOf(row), metadata.string(scope, Column.ASSEMBLY_REF_NAME));
      }
    }
    for (Row row : metadata.rows(Table.EXPORTED_TYPE)) {
      Row home = metadata.target(row, Column.EXPORTED_HOME);
      if (home.table() == Table.ASSEMBLY_REF) {
        context.expect(
            new ClrTypeName(
                metadata.string(row, Column.EXPORTED_NAMESPACE),
                List.of(metadata.string(row, Column.EXPORTED_NAME))),
            metadata.string(home, Column.ASSEMBLY_REF_NAME));
      }
    }
  }

  /** The module's attribute wins over the assembly's, as in .NET. */
  private void readContractNamespaces() {
    for (Table owner : List.of(Table.ASSEMBLY, Table.MODULE)) {
      for (Attribute attribute : attributes.of(new Row(owner, 1))) {
        String xml = attribute.argument(String.class);
        if (attribute.type().equals(AttributeNames.CONTRACT_NAMESPACE) && xml != null) {
          contractNamespaces.put(
              Objects.requireNonNullElse(attribute.text("ClrNamespace"), ""), xml);
        }
      }
    }
  }

  private static GeneratorException unreadable(Path file, MetadataException e) {
    return new GeneratorException(file + ": " + e.getMessage(), e);
  }
}
