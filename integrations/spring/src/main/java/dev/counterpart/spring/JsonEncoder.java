package dev.counterpart.spring;

import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Writes the items of a {@code Flux} while they arrive, as a JSON array or as JSON Lines. */
final class JsonEncoder extends BodyEncoder {
  private final JsonFormat format;
  private final JsonFormat oneLine;
  private final boolean streamsArrays;

  JsonEncoder(JsonFormat format) {
    super(format, JsonFormat.MEDIA_TYPES_WITH_LINES);
    this.format = format;
    this.oneLine = format.onOneLine();
    this.streamsArrays = format.hasPlainArrays();
  }

  @Override
  public List<MimeType> getEncodableMimeTypes(ResolvableType type) {
    return List.copyOf(JsonFormat.mediaTypesFor(type.toClass(), JsonFormat.MEDIA_TYPES_WITH_LINES));
  }

  @Override
  public List<MediaType> getStreamingMediaTypes() {
    return JsonFormat.LINES;
  }

  @Override
  byte[] encodeOne(Object value, Type type, @Nullable MimeType mimeType) {
    if (JsonFormat.isLines(mimeType)) {
      byte[] json = write(oneLine, value, type);
      byte[] line = Arrays.copyOf(json, json.length + 1);
      line[json.length] = '\n';
      return line;
    }
    return write(
        MediaType.TEXT_EVENT_STREAM.equalsTypeAndSubtype(mimeType) ? oneLine : format, value, type);
  }

  @Override
  Flux<byte[]> encodeMany(Flux<?> items, Type itemType, @Nullable MimeType mimeType) {
    if (JsonFormat.isLines(mimeType)) {
      return items.map(item -> encodeOne(item, itemType, mimeType));
    } else if (!streamsArrays) {
      return super.encodeMany(items, itemType, mimeType);
    }
    Type listType = BodyTypes.listOf(itemType);
    return Flux.defer(
        () -> {
          var array = new ArrayJoiner();
          return items
              .map(item -> array.add(write(format, List.of(item), listType)))
              .concatWith(Mono.fromSupplier(array::ending));
        });
  }

  /**
   * Joins arrays of one item each, which gives the same bytes as a whole list, indentation
   * included. Nothing is sent before the first item, so an early error can still change the status.
   * After a later error the array stays open, so no client takes it for complete.
   */
  private static final class ArrayJoiner {
    private boolean started;
    private byte[] ending = {'[', ']'};

    byte[] add(byte[] arrayOfOne) {
      int end = arrayOfOne.length - 1;
      while (Character.isWhitespace(arrayOfOne[end - 1])) {
        end--;
      }
      ending = Arrays.copyOfRange(arrayOfOne, end, arrayOfOne.length);
      byte[] chunk = Arrays.copyOf(arrayOfOne, end);
      chunk[0] = (byte) (started ? ',' : '[');
      started = true;
      return chunk;
    }

    byte[] ending() {
      return ending;
    }
  }
}
