package dev.counterpart.benchmarks;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.counterpart.benchmarks.model.Figure;
import dev.counterpart.benchmarks.model.Tiny;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.transform.stream.StreamSource;

/** The contenders that are not Jackson's. */
final class OtherPeers {
  private OtherPeers() {}

  static Converter gson(Workload workload) {
    JsonSerializer<Figure> tagging =
        (figure, type, context) -> {
          JsonObject object = context.serialize(figure).getAsJsonObject();
          object.addProperty("kind", figure instanceof Figure.Circle ? "circle" : "label");
          return object;
        };
    JsonDeserializer<Figure> choosing =
        (json, type, context) ->
            context.deserialize(
                json,
                json.getAsJsonObject().get("kind").getAsString().equals("circle")
                    ? Figure.Circle.class
                    : Figure.Label.class);
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(Instant.class, new GsonInstants())
            .registerTypeAdapter(Figure.class, tagging)
            .registerTypeAdapter(Figure.class, choosing)
            .create();
    Type type = workload.type();
    // Going through a String is faster for it than a stream's reader and writer are.
    return Converter.of(
        value -> gson.toJson(value, type).getBytes(StandardCharsets.UTF_8),
        document -> gson.fromJson(new String(document, StandardCharsets.UTF_8), type));
  }

  static Converter fastjson(Workload workload) {
    JSONWriter.Feature[] writing =
        workload.hasPrivateFields()
            ? new JSONWriter.Feature[] {JSONWriter.Feature.FieldBased}
            : new JSONWriter.Feature[0];
    JSONReader.Feature[] reading =
        workload.hasPrivateFields()
            ? new JSONReader.Feature[] {JSONReader.Feature.FieldBased}
            : new JSONReader.Feature[0];
    Type type = workload.type();
    return Converter.of(
        value -> JSON.toJSONBytes(value, writing),
        document -> JSON.parseObject(document, type, reading));
  }

  /** The marshaller and unmarshaller are kept, which is fastest but suits one thread only. */
  static Converter jaxb(Workload workload) throws JAXBException {
    Class<?> root = workload == Workload.TINY ? Tiny.class : workload.itemClass.arrayType();
    JAXBContext context = JAXBContext.newInstance(root, Figure.Circle.class, Figure.Label.class);
    Marshaller marshaller = context.createMarshaller();
    Unmarshaller unmarshaller = context.createUnmarshaller();
    return Converter.of(
        value -> {
          var out = new ByteArrayOutputStream();
          marshaller.marshal(
              rootOf(
                  root,
                  value instanceof List<?> items
                      ? items.toArray((Object[]) Array.newInstance(workload.itemClass, 0))
                      : value),
              out);
          return out.toByteArray();
        },
        document -> {
          Object value =
              unmarshaller
                  .unmarshal(new StreamSource(new ByteArrayInputStream(document)), root)
                  .getValue();
          return value instanceof Object[] items ? Arrays.asList(items) : value;
        });
  }

  private static <T> JAXBElement<T> rootOf(Class<T> type, Object value) {
    return new JAXBElement<>(new QName("root"), type, type.cast(value));
  }

  private static final class GsonInstants extends TypeAdapter<Instant> {
    @Override
    public void write(JsonWriter out, Instant time) throws IOException {
      out.value(time.toString());
    }

    @Override
    public Instant read(JsonReader in) throws IOException {
      return Instant.parse(in.nextString());
    }
  }
}
