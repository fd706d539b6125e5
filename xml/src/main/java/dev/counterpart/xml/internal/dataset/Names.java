package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The names that .NET uses in a data set's XML. */
final class Names {
  static final String MSDATA = "urn:schemas-microsoft-com:xml-msdata";
  static final String MSPROP = "urn:schemas-microsoft-com:xml-msprop";
  static final String DIFFGR = "urn:schemas-microsoft-com:xml-diffgram-v1";

  static final QName SCHEMA = xs("schema");
  static final QName DIFFGRAM = diffgr("diffgram");
  static final QName BEFORE = diffgr("before");
  static final QName ERRORS = diffgr("errors");
  static final QName ID = diffgr("id");
  static final QName PARENT_ID = diffgr("parentId");
  static final QName HAS_CHANGES = diffgr("hasChanges");
  static final QName HAS_ERRORS = diffgr("hasErrors");
  static final QName ERROR = diffgr("Error");
  static final QName ROW_ORDER = msdata("rowOrder");
  static final QName INSTANCE_TYPE = msdata("InstanceType");
  static final QName DATA_TYPE = msdata("DataType");
  static final QName IS_DATA_SET = msdata("IsDataSet");
  static final QName MAIN_TABLE = msdata("MainDataTable");
  static final QName CASE_SENSITIVE = msdata("CaseSensitive");
  static final QName PREFIX = msdata("Prefix");
  static final QName SCHEMA_MODE = msdata("SchemaSerializationMode");
  static final QName TYPE = new QName(Namespaces.INSTANCE, "type", "xsi");
  static final QName NIL = new QName(Namespaces.INSTANCE, "nil", "xsi");
  static final QName SPACE = new QName(XMLConstants.XML_NS_URI, "space", "xml");

  /** An attribute with no meaning, which modern .NET puts on each value of an object column. */
  static final QName STRAY_XMLNS = xs("xmlns");

  /** In a diffgram, a hidden column is an msdata attribute whose name starts with this. */
  static final String HIDDEN = "hidden";

  /** The name of a data set that was given none. */
  static final String NEW_DATA_SET = "NewDataSet";

  /** The element around the rows of a table that is in no data set. */
  static final String DOCUMENT_ELEMENT = "DocumentElement";

  private Names() {}

  static QName xs(String name) {
    return new QName(Namespaces.SCHEMA, name, "xs");
  }

  static QName msdata(String name) {
    return new QName(MSDATA, name, "msdata");
  }

  private static QName diffgr(String name) {
    return new QName(DIFFGR, name, "diffgr");
  }

  /** Encodes a name. One that is valid but looks encoded is escaped too, so that it reads back. */
  static String encode(String name) {
    // The space makes any name invalid, and so has all of it escaped.
    String encoded = XmlNames.encode(name + " ");
    return encoded.substring(0, encoded.length() - "_x0020_".length());
  }

  /** Returns the name in text such as {@code .//mstns:Order} or {@code @Id}. */
  static String lastStep(String path) {
    int start = Math.max(path.lastIndexOf('/'), Math.max(path.lastIndexOf(':'), path.indexOf('@')));
    return XmlNames.decode(path.substring(start + 1).strip());
  }

  /** Returns the msprop attributes among some, by their decoded names. */
  static Map<String, String> extendedProperties(Map<QName, String> attributes) {
    Map<String, String> properties = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          if (name.getNamespaceURI().equals(MSPROP)) {
            properties.put(XmlNames.decode(name.getLocalPart()), value);
          }
        });
    return Collections.unmodifiableMap(properties);
  }

  static boolean isTrue(@Nullable String flag) {
    return "true".equalsIgnoreCase(flag) || "1".equals(flag);
  }
}
