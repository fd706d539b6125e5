package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;

/** The XML namespaces that have a meaning of their own. */
final class Namespaces {
  static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
  static final String WSDL = "http://schemas.xmlsoap.org/wsdl/";
  static final String SOAP_ENCODING = "http://schemas.xmlsoap.org/soap/encoding/";
  static final String SERIALIZATION = "http://schemas.microsoft.com/2003/10/Serialization/";
  static final String ARRAYS = SERIALIZATION + "Arrays";
  static final String CLR = "http://schemas.datacontract.org/2004/07/";
  static final String ASMX_TYPES = "http://microsoft.com/wsdl/types/";

  private Namespaces() {}

  /** Returns whether the generator knows a namespace's content without its schema. */
  static boolean isBuiltIn(String namespace) {
    return Set.of(XSD, XMLConstants.XML_NS_URI, SOAP_ENCODING, WSDL, SERIALIZATION, ASMX_TYPES)
        .contains(namespace);
  }

  /** Makes {@code com.acme.shop.v2} of {@code http://www.acme.com/shop/v2}. */
  static String toClr(String namespace) {
    if (namespace.startsWith(CLR)) {
      return namespace.substring(CLR.length());
    }
    Matcher url =
        Pattern.compile("(?s)\\w+://(?:www\\.)?([^/:]*)(?::\\d+)?(.*)").matcher(namespace);
    List<String> parts = new ArrayList<>();
    String path = namespace.replaceFirst("^urn:", "");
    if (url.matches()) {
      parts.addAll(List.of(url.group(1).split("\\.", -1)));
      Collections.reverse(parts);
      path = url.group(2).replaceFirst("\\.(xsd|wsdl|asmx|svc)$", "");
    }
    parts.addAll(List.of(path.split("[/:.#?]", -1)));
    return parts.stream()
        .map(part -> part.replaceAll("[^\\p{L}\\p{Nd}_]", ""))
        .filter(part -> !part.isEmpty())
        .map(part -> Words.isIdentifier(part) ? part : "_" + part)
        .collect(Collectors.joining("."));
  }
}
