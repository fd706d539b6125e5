package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.model.AttributeNames.CONTRACTS;
import static dev.counterpart.generator.internal.model.AttributeNames.JSON;
import static dev.counterpart.generator.internal.model.AttributeNames.JSON_NET;
import static dev.counterpart.generator.internal.model.AttributeNames.XML;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Warns of each serializer's attribute, or property of one, that no translation takes up. */
final class UnreadAttributes {
  /**
   * The attributes that are translated, with the properties that are or that change no document.
   */
  private static final Map<String, Set<String>> READ = new HashMap<>();

  static {
    String contract = "Name Namespace IsReference";
    add(CONTRACTS, "DataContract", contract);
    add(CONTRACTS, "CollectionDataContract", contract + " ItemName KeyName ValueName");
    add(CONTRACTS, "DataMember", "Name Order IsRequired EmitDefaultValue");
    add(CONTRACTS, "IgnoreDataMember KnownType EnumMember OptionalField", "Value VersionAdded");

    String place = "Namespace Form Type DataType IsNullable IsOptional Order NestingLevel";
    add(XML, "XmlElement XmlArray XmlArrayItem XmlRoot", "ElementName " + place);
    add(XML, "XmlAttribute XmlText XmlInclude", "AttributeName " + place);
    add(XML, "XmlType", "TypeName Namespace AnonymousType IncludeInSchema");
    add(XML, "XmlAnyElement XmlEnum XmlChoiceIdentifier", "Name Namespace Order MemberName");
    add(XML, "XmlIgnore XmlAnyAttribute XmlNamespaceDeclarations XmlSchemaProvider", "IsAny");

    add(JSON, "JsonPropertyName JsonPropertyOrder JsonInclude JsonRequired JsonExtensionData", "");
    add(JSON, "JsonConverter JsonNumberHandling JsonDerivedType JsonStringEnumMemberName", "");
    add(JSON, "JsonUnmappedMemberHandling JsonObjectCreationHandling JsonIgnore", "Condition");
    add(
        JSON,
        "JsonPolymorphic",
        "TypeDiscriminatorPropertyName UnknownDerivedTypeHandling IgnoreUnrecognizedTypeDiscriminators");

    add(
        JSON_NET,
        "JsonIgnore JsonRequired JsonConverter JsonExtensionData JsonArray JsonDictionary",
        "");
    add(
        JSON_NET,
        "JsonProperty",
        "PropertyName Order Required NullValueHandling DefaultValueHandling");
    add(
        JSON_NET,
        "JsonObject",
        "MemberSerialization ItemRequired ItemNullValueHandling MissingMemberHandling Id Title Description");
  }

  private UnreadAttributes() {}

  static void report(Attributed part, Warnings.Site site) {
    for (Attribute attribute : part.attributes()) {
      if (!AttributeNames.isForSerializer(attribute.type())) {
        continue;
      }
      Set<String> read = READ.get(attribute.type());
      if (read == null) {
        site.warn(message("[" + attribute.simpleName() + "]"));
        continue;
      }
      attribute.properties().keySet().stream()
          .filter(property -> !read.contains(property))
          .forEach(
              property -> site.warn(message("[" + attribute.simpleName() + "(" + property + ")]")));
    }
  }

  private static String message(String attribute) {
    return attribute
        + " has no Java annotation, and is not carried over. Get its effect from the serializer's"
        + " options, or with a converter.";
  }

  private static void add(String namespace, String attributes, String properties) {
    for (String attribute : attributes.split(" ", -1)) {
      READ.put(namespace + attribute, Set.of(properties.split(" ", -1)));
    }
  }
}
