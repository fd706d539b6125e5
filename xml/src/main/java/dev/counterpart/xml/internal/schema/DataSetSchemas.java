package dev.counterpart.xml.internal.schema;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataSetSerializer;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The types that .NET's schema exporters give a DataSet or a DataTable. They have no name. */
final class DataSetSchemas {
  private static final String DIFFGRAM = "urn:schemas-microsoft-com:xml-diffgram-v1";

  private DataSetSchemas() {}

  static boolean describes(DataType type) {
    return type.rawClass().isAnnotationPresent(TabularData.class);
  }

  /**
   * Returns the type for an element. A typed data set's own schema is added to the set.
   *
   * @param contractName the name by which a client generator knows the class, or null for none
   */
  static Tag typeOf(DataType type, @Nullable QName contractName, SchemaSet set) {
    List<Tag> hints =
        contractName == null
            ? List.of()
            : List.of(
                Tag.hint("ActualType")
                    .with("Name", contractName.getLocalPart())
                    .with("Namespace", contractName.getNamespaceURI()));
    return Tag.xs("complexType").add(contentOf(type, set)).annotate(hints);
  }

  private static Tag contentOf(DataType type, SchemaSet set) {
    Tag sequence = Tag.xs("sequence");
    if (!DataSet.class.isAssignableFrom(type.rawClass())) {
      return sequence.add(any(Namespaces.SCHEMA).occurs(0, true).lax()).add(any(DIFFGRAM).lax());
    }
    Operation constructor =
        ObjectContract.viewOf(type).isAbstract() ? null : ObjectContract.viewOf(type).constructor();
    DataSet declared = constructor == null ? new DataSet() : (DataSet) constructor.create();
    if (declared.tables().isEmpty()) {
      return sequence
          .occurs(1, true)
          .add(any(Namespaces.SCHEMA).occurs(0, false).lax())
          .add(any(DIFFGRAM).occurs(0, false).lax());
    }
    String schema =
        new DataSetSerializer<>(DataSet.class, DataSetSerializer.Mode.SCHEMA).toXml(declared);
    set.provide(
        type,
        new ProvidedSchema(new QName(declared.namespace(), declared.name()), List.of(schema)));
    return sequence.add(any(declared.namespace().isEmpty() ? "##local" : declared.namespace()));
  }

  private static Tag any(String namespace) {
    return Tag.xs("any").with("namespace", namespace);
  }
}
