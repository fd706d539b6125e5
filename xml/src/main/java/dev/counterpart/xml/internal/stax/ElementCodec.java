package dev.counterpart.xml.internal.stax;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.datacontract.ContractReader;
import dev.counterpart.xml.internal.datacontract.ContractWriter;
import dev.counterpart.xml.internal.datacontract.OuterNamespaces;
import dev.counterpart.xml.internal.datacontract.RootElement;
import dev.counterpart.xml.internal.mapping.MappingReader;
import dev.counterpart.xml.internal.mapping.MappingWriter;
import dev.counterpart.xml.internal.mapping.Mappings;
import dev.counterpart.xml.internal.text.StaxInput;
import dev.counterpart.xml.internal.text.StaxSink;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import dev.counterpart.xml.internal.tokens.XmlWriterOutput;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Reads and writes values of one type as one element of a larger document. Thread-safe. */
public sealed interface ElementCodec {
  /**
   * Returns a codec by DataContractSerializer's rules.
   *
   * @param name null for the type's own root name
   */
  static ElementCodec ofDataContract(
      DataType type, @Nullable QName name, DataContractSettings settings) {
    DataContractSettings named =
        settings.toBuilder()
            .rootName(name == null ? null : name.getLocalPart())
            .rootNamespace(name == null ? null : name.getNamespaceURI())
            .build();
    return new OfContracts(type, new DataContracts(type, named));
  }

  /** Returns a codec by XmlSerializer's rules, with those of the settings that apply to it. */
  static ElementCodec ofXmlSerializer(DataType type, QName name, DataContractSettings settings) {
    return mapped(type, name, name.getNamespaceURI(), settings);
  }

  /** The same, for the element that the type has as a document's root. */
  static ElementCodec ofXmlSerializerRoot(
      DataType type, String defaultNamespace, DataContractSettings settings) {
    return mapped(type, null, defaultNamespace, settings);
  }

  private static ElementCodec mapped(
      DataType type, @Nullable QName name, String defaultNamespace, DataContractSettings settings) {
    var mapping =
        new Mappings.Settings(
            name == null ? null : name.getLocalPart(),
            name == null ? null : name.getNamespaceURI(),
            defaultNamespace,
            Map.of(),
            settings.knownTypes().stream().map(DataType::of).toList(),
            settings.surrogates(),
            settings.mixIns(),
            null,
            null,
            settings.strict(),
            settings.limits());
    return new OfMappings(type, new Mappings(type, mapping), settings.limits());
  }

  DataType type();

  QName name();

  /** Returns whether null is written as {@code xsi:nil} where the element is a parameter. */
  boolean isNillable();

  /** Reads from the element's start to its end. */
  @Nullable Object read(XMLStreamReader reader);

  void write(XMLStreamWriter writer, @Nullable Object value);

  /** A codec by DataContractSerializer's rules. */
  record OfContracts(DataType type, DataContracts contracts) implements ElementCodec {
    @Override
    public QName name() {
      RootElement root = RootElement.of(contracts);
      return new QName(root.namespace(), root.name());
    }

    @Override
    public boolean isNillable() {
      return contracts.root().isNullable();
    }

    @Override
    public @Nullable Object read(XMLStreamReader reader) {
      Limits limits = contracts.settings().limits();
      return ContractReader.read(contracts, () -> StaxInput.of(reader, limits), false);
    }

    @Override
    public void write(XMLStreamWriter writer, @Nullable Object value) {
      var out = new XmlOutput(new StaxSink(writer, contracts.settings().limits()), false);
      OuterNamespaces.inherit(writer, out);
      ContractWriter.write(contracts, out, value);
    }
  }

  /** A codec by XmlSerializer's rules. */
  record OfMappings(DataType type, Mappings mappings, Limits limits) implements ElementCodec {
    @Override
    public QName name() {
      return mappings.root().qualifiedName();
    }

    @Override
    public boolean isNillable() {
      return mappings.root().value().isNullableValue();
    }

    @Override
    public @Nullable Object read(XMLStreamReader reader) {
      return MappingReader.read(mappings, () -> StaxInput.of(reader, limits), false);
    }

    @Override
    public void write(XMLStreamWriter writer, @Nullable Object value) {
      var out = new XmlWriterOutput(new StaxSink(writer, limits), false);
      OuterNamespaces.inherit(writer, out);
      MappingWriter.write(mappings, out, value);
    }
  }
}
