package dev.counterpart.benchmarks;

import java.util.Arrays;

/** A way to turn a workload into bytes and back. */
public enum Contender {
  JSON("Counterpart"),
  JSON_TOKENS("tokens"),
  DATABIND("databind 3"),
  BLACKBIRD("Blackbird"),
  GSON("Gson"),
  FASTJSON("fastjson2"),
  XML("Counterpart"),
  XML_TOKENS("tokens"),
  JACKSON_XML("Jackson XML"),
  JAXB("JAXB"),
  BINARY_XML("our binary XML"),
  XML_SERIALIZER("our XmlSerializer");

  final String label;

  Contender(String label) {
    this.label = label;
  }

  boolean takes(Workload workload) {
    return switch (this) {
      case JSON_TOKENS, XML_TOKENS -> workload == Workload.PLAIN || workload == Workload.ORDERS;
      case JAXB -> !workload.itemClass.isRecord();
      case XML_SERIALIZER -> !workload.hasPrivateFields();
      default -> true;
    };
  }

  Converter setUp(Workload workload) throws Exception {
    return switch (this) {
      case JSON -> Ours.json(workload);
      case JSON_TOKENS -> JsonTokens.of(workload);
      case DATABIND -> JacksonPeers.databind(workload);
      case BLACKBIRD -> JacksonPeers.blackbird(workload);
      case GSON -> OtherPeers.gson(workload);
      case FASTJSON -> OtherPeers.fastjson(workload);
      case XML -> Ours.xml(workload);
      case XML_TOKENS -> XmlTokens.of(workload);
      case JACKSON_XML -> JacksonPeers.xml(workload);
      case JAXB -> OtherPeers.jaxb(workload);
      case BINARY_XML -> Ours.binaryXml(workload);
      case XML_SERIALIZER -> Ours.xmlSerializer(workload);
    };
  }

  /** Throws unless this gives a workload's values back, and for tokens, writes our very bytes. */
  void check(Workload workload) throws Exception {
    Converter converter = setUp(workload);
    Object value = workload.value();
    byte[] document = converter.write(value);
    if (!Workload.valuesOf(converter.read(document)).equals(Workload.valuesOf(value))) {
      throw new IllegalStateException(this + " does not give " + workload + " back");
    }
    Contender model = this == JSON_TOKENS ? JSON : this == XML_TOKENS ? XML : null;
    if (model != null && !Arrays.equals(document, model.setUp(workload).write(value))) {
      throw new IllegalStateException(this + " does not write our document for " + workload);
    }
  }
}
