package dev.counterpart.dapr;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.Surrogate;
import io.dapr.client.domain.CloudEvent;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Stands in for the SDK's CloudEvent, whose own annotations need Jackson databind. */
@SuppressWarnings("deprecation") // Sidecars still send traceid.
final class CloudEventSurrogate<T>
    extends Surrogate<CloudEvent<T>, CloudEventSurrogate.Attributes<T>> {
  /** The specification fixes the names, whatever the naming policy. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Attributes<T>(
      @JsonPropertyName("id") @Nullable String id,
      @JsonPropertyName("source") @Nullable String source,
      @JsonPropertyName("type") @Nullable String type,
      @JsonPropertyName("specversion") @Nullable String specVersion,
      @JsonPropertyName("datacontenttype") @Nullable String dataContentType,
      @JsonPropertyName("data") @Nullable T data,
      @JsonPropertyName("data_base64") byte @Nullable [] binaryData,
      @JsonPropertyName("pubsubname") @Nullable String pubsubName,
      @JsonPropertyName("topic") @Nullable String topic,
      @JsonPropertyName("time") @Nullable OffsetDateTime time,
      @JsonPropertyName("traceid") @Nullable String traceId,
      @JsonPropertyName("traceparent") @Nullable String traceParent,
      @JsonPropertyName("tracestate") @Nullable String traceState) {}

  @Override
  public Attributes<T> toSurrogate(CloudEvent<T> event) {
    return new Attributes<>(
        event.getId(),
        event.getSource(),
        event.getType(),
        event.getSpecversion(),
        event.getDatacontenttype(),
        event.getData(),
        event.getBinaryData(),
        event.getPubsubName(),
        event.getTopic(),
        event.getTime(),
        event.getTraceId(),
        event.getTraceParent(),
        event.getTraceState());
  }

  @Override
  public CloudEvent<T> fromSurrogate(Attributes<T> read) {
    var event =
        new CloudEvent<T>(
            read.id, read.source, read.type, read.specVersion, read.dataContentType, read.data);
    event.setBinaryData(read.binaryData);
    event.setPubsubName(read.pubsubName);
    event.setTopic(read.topic);
    event.setTime(read.time);
    event.setTraceId(read.traceId);
    event.setTraceParent(read.traceParent);
    event.setTraceState(read.traceState);
    return event;
  }
}
