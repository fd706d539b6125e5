package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.SchemaSerializer;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeSource;
import java.net.URI;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The types of a set of schemas, all for one serializer. */
public final class SchemaTypes implements TypeSource {
  private final Map<ClrTypeName, TypeDef> types = new LinkedHashMap<>();

  private SchemaTypes(Collection<TypeDef> declared) {
    declared.forEach(type -> types.put(type.name(), type));
  }

  /** Reads some documents with all that they import, and tells which serializer it chose. */
  public static SchemaTypes read(
      List<URI> documents, SchemaSerializer serializer, Consumer<String> notes) {
    var index = new SchemaIndex(SchemaDocuments.load(documents));
    if (serializer == SchemaSerializer.XML) {
      return new SchemaTypes(new XmlImporter(index).importAll());
    }
    var profile = new ContractProfile(index);
    String misfit = profile.misfit();
    if (serializer == SchemaSerializer.DATA_CONTRACT && misfit != null) {
      throw new GeneratorException(
          misfit + ", which a data contract cannot express; use the serializer xml");
    } else if (serializer == SchemaSerializer.AUTO) {
      misfit = misfit != null ? misfit : profile.signOfXmlSerializer();
      notes.accept(
          misfit == null
              ? "The types are for DataContractSerializer."
              : "The types are for XmlSerializer (" + misfit + ").");
    }
    return new SchemaTypes(
        misfit == null
            ? new ContractImporter(index).importAll()
            : new XmlImporter(index).importAll());
  }

  @Override
  public List<ClrTypeName> declared() {
    return List.copyOf(types.keySet());
  }

  @Override
  public @Nullable TypeDef find(ClrTypeName name) {
    return types.get(name);
  }
}
