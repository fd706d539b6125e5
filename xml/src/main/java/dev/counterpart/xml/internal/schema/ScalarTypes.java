package dev.counterpart.xml.internal.schema;

import dev.counterpart.core.internal.datacontract.ContractNames;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.mapping.ScalarMapping;
import javax.xml.namespace.QName;

/** The simple types that .NET adds to XML Schema's, in one namespace for each serializer. */
final class ScalarTypes {
  static final QName ID = new QName(Namespaces.SERIALIZATION, "Id");
  static final QName REF = new QName(Namespaces.SERIALIZATION, "Ref");
  static final QName FACTORY_TYPE = new QName(Namespaces.SERIALIZATION, "FactoryType");

  private ScalarTypes() {}

  /** Defines all of the data contracts' own namespace, as .NET always does. */
  static void defineForContracts(SchemaSet set) {
    defineRoot(set, ContractNames.ANY_TYPE);
    for (ScalarKind kind : ScalarKind.values()) {
      QName name = ContractNames.of(kind);
      if (Namespaces.isBuiltIn(name.getNamespaceURI())) {
        defineRoot(set, name);
      }
      if (name.getNamespaceURI().equals(Namespaces.SERIALIZATION)) {
        set.define(name, Tag.xs("simpleType").add(inContracts(kind)));
      }
    }
    set.define(
        FACTORY_TYPE, Tag.xs("attribute").with("type", new QName(Namespaces.SCHEMA, "QName")));
    set.define(ID, Tag.xs("attribute").with("type", new QName(Namespaces.SCHEMA, "ID")));
    set.define(REF, Tag.xs("attribute").with("type", new QName(Namespaces.SCHEMA, "IDREF")));
  }

  /** Defines a scalar's type for XmlSerializer, unless XML Schema has it. */
  static void defineForMappings(SchemaSet set, ScalarKind kind) {
    QName name = ScalarMapping.nameOf(kind);
    if (!name.getNamespaceURI().equals(Namespaces.SCHEMA)) {
      set.define(name, Tag.xs("simpleType").add(inMappings(kind)));
    }
  }

  private static void defineRoot(SchemaSet set, QName type) {
    set.define(
        new QName(Namespaces.SERIALIZATION, type.getLocalPart()),
        Tag.xs("element").flag("nillable", true).with("type", type));
  }

  private static Tag inContracts(ScalarKind kind) {
    return switch (kind) {
      case CHAR -> Tag.restriction("int");
      case GUID -> guid("[\\da-fA-F]");
      case TIME_SPAN ->
          matching("duration", "\\-?P(\\d*D)?(T(\\d*H)?(\\d*M)?(\\d*(\\.\\d*)?S)?)?")
              .add(Tag.facet("minInclusive", "-P10675199DT2H48M5.4775808S"))
              .add(Tag.facet("maxInclusive", "P10675199DT2H48M5.4775807S"));
      case DATE_ONLY -> matching("date", "([0-9]{4})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])");
      // .NET has seven digits here, where a LocalTime is written with up to nine.
      case TIME_ONLY ->
          matching("time", "([01][0-9]|2[0-3]):([0-5][0-9])(:([0-5][0-9])(\\.[0-9]{1,9})?)?");
      default -> throw new IllegalArgumentException(kind.name());
    };
  }

  private static Tag inMappings(ScalarKind kind) {
    return switch (kind) {
      case CHAR -> Tag.restriction("unsignedShort");
      case GUID -> guid("[0-9a-fA-F]");
      case TIME_SPAN -> Tag.restriction("duration");
      case DATE_TIME_OFFSET -> Tag.restriction("dateTime");
      case DATE_ONLY -> Tag.restriction("date");
      case TIME_ONLY -> Tag.restriction("time");
      default -> throw new IllegalArgumentException(kind.name());
    };
  }

  private static Tag guid(String digit) {
    return matching("string", "x{8}-x{4}-x{4}-x{4}-x{12}".replace("x", digit));
  }

  private static Tag matching(String base, String pattern) {
    return Tag.restriction(base).add(Tag.facet("pattern", pattern));
  }
}
