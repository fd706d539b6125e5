package dev.counterpart.dapr;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.io.IOException;
import java.io.StringWriter;

/** JSON that passes through the SDK's own Jackson with every digit intact. */
@JsonDeserialize(using = RawJson.Copier.class)
record RawJson(@JsonValue @JsonRawValue String text) {
  static final class Copier extends JsonDeserializer<RawJson> {
    @Override
    public RawJson deserialize(JsonParser in, DeserializationContext context) throws IOException {
      var text = new StringWriter();
      try (JsonGenerator out = in.getCodec().getFactory().createGenerator(text)) {
        do {
          if (in.currentToken().isNumeric()) {
            out.writeNumber(in.getText());
          } else {
            out.copyCurrentEvent(in);
          }
        } while (!in.getParsingContext().inRoot() && in.nextToken() != null);
      }
      return new RawJson(text.toString());
    }

    @Override
    public RawJson getNullValue(DeserializationContext context) {
      return new RawJson("null");
    }
  }
}
