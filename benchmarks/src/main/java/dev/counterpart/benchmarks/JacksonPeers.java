package dev.counterpart.benchmarks;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.xml.XmlMapper;

/** Jackson's mappers, each with one reader and one writer made ahead, as its docs advise. */
final class JacksonPeers {
  private JacksonPeers() {}

  static Converter databind(Workload workload) {
    return of(JsonMapper.builder(), workload);
  }

  static Converter xml(Workload workload) {
    return of(XmlMapper.builder(), workload);
  }

  static Converter blackbird(Workload workload) {
    var mapper =
        com.fasterxml.jackson.databind.json.JsonMapper.builder()
            .addModules(new BlackbirdModule(), new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(com.fasterxml.jackson.core.StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(com.fasterxml.jackson.core.StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .visibility(PropertyAccessor.FIELD, fieldsOf(workload))
            .build();
    var type = mapper.constructType(workload.type());
    return Converter.of(
        mapper.writerFor(type)::writeValueAsBytes, mapper.readerFor(type)::readValue);
  }

  private static Converter of(MapperBuilder<?, ?> builder, Workload workload) {
    ObjectMapper mapper =
        builder
            .changeDefaultVisibility(checker -> checker.withFieldVisibility(fieldsOf(workload)))
            .build();
    JavaType type = mapper.constructType(workload.type());
    return Converter.of(
        mapper.writerFor(type)::writeValueAsBytes, mapper.readerFor(type)::readValue);
  }

  private static Visibility fieldsOf(Workload workload) {
    return workload.hasPrivateFields() ? Visibility.ANY : Visibility.PUBLIC_ONLY;
  }
}
