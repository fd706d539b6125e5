package dev.counterpart.generator.internal.model;

/** The names of the attributes that the generator interprets, as {@link Attribute} has them. */
public final class AttributeNames {
  public static final String CONTRACTS = "System.Runtime.Serialization.";
  public static final String DATA_CONTRACT = CONTRACTS + "DataContract";
  public static final String COLLECTION_CONTRACT = CONTRACTS + "CollectionDataContract";
  public static final String CONTRACT_NAMESPACE = CONTRACTS + "ContractNamespace";
  public static final String DATA_MEMBER = CONTRACTS + "DataMember";
  public static final String IGNORE_DATA_MEMBER = CONTRACTS + "IgnoreDataMember";
  public static final String ENUM_MEMBER = CONTRACTS + "EnumMember";
  public static final String KNOWN_TYPE = CONTRACTS + "KnownType";
  public static final String OPTIONAL_FIELD = CONTRACTS + "OptionalField";

  public static final String XML = "System.Xml.Serialization.";
  public static final String XML_ROOT = XML + "XmlRoot";
  public static final String XML_TYPE = XML + "XmlType";
  public static final String XML_INCLUDE = XML + "XmlInclude";
  public static final String XML_ELEMENT = XML + "XmlElement";
  public static final String XML_ATTRIBUTE = XML + "XmlAttribute";
  public static final String XML_ARRAY = XML + "XmlArray";
  public static final String XML_ARRAY_ITEM = XML + "XmlArrayItem";
  public static final String XML_TEXT = XML + "XmlText";
  public static final String XML_ENUM = XML + "XmlEnum";
  public static final String XML_IGNORE = XML + "XmlIgnore";
  public static final String XML_ANY_ELEMENT = XML + "XmlAnyElement";
  public static final String XML_ANY_ATTRIBUTE = XML + "XmlAnyAttribute";
  public static final String XML_CHOICE_IDENTIFIER = XML + "XmlChoiceIdentifier";
  public static final String XML_NAMESPACES = XML + "XmlNamespaceDeclarations";

  public static final String JSON = "System.Text.Json.Serialization.";
  public static final String JSON_NET = "Newtonsoft.Json.";

  public static final String FLAGS = "System.Flags";
  public static final String OBSOLETE = "System.Obsolete";
  public static final String DEFAULT_VALUE = "System.ComponentModel.DefaultValue";
  public static final String COMPILER = "System.Runtime.CompilerServices.";
  public static final String REQUIRED_MEMBER = COMPILER + "RequiredMember";

  private AttributeNames() {}

  /** Returns whether an attribute belongs to one of the serializers. */
  public static boolean isForSerializer(String type) {
    return type.startsWith(CONTRACTS)
        || type.startsWith(XML)
        || type.startsWith(JSON)
        || type.startsWith(JSON_NET);
  }
}
