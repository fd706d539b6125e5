package dev.counterpart.dapr;

import com.google.protobuf.ByteString;
import com.google.protobuf.Empty;
import io.dapr.config.Property;
import io.dapr.v1.DaprGrpc;
import io.dapr.v1.DaprProtos;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A loopback gRPC server, which is all that the Java SDK's classes are given to connect to. */
final class MockGrpcSidecar extends DaprGrpc.DaprImplBase implements AutoCloseable {
  final Map<String, ByteString> state = new ConcurrentHashMap<>();
  volatile DaprProtos.InvokeActorRequest invoked;
  volatile DaprProtos.InvokeBindingRequest bound;
  volatile byte[] answer = {};
  volatile DaprProtos.PublishEventRequest published;

  /** The actor state transactions, spelt as the HTTP API has them. */
  final List<String> transactions = new CopyOnWriteArrayList<>();

  private final Server server;

  MockGrpcSidecar() {
    try {
      server =
          NettyServerBuilder.forAddress(
                  new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0))
              .addService(this)
              .build()
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Map<Property<?>, String> properties() {
    String address = "127.0.0.1:" + server.getPort();
    return Map.of(
        io.dapr.config.Properties.GRPC_ENDPOINT,
        address,
        io.dapr.config.Properties.HTTP_ENDPOINT,
        "http://" + address);
  }

  @Override
  public void invokeActor(
      DaprProtos.InvokeActorRequest request, StreamObserver<DaprProtos.InvokeActorResponse> out) {
    invoked = request;
    reply(
        out,
        DaprProtos.InvokeActorResponse.newBuilder().setData(ByteString.copyFrom(answer)).build());
  }

  @Override
  public void invokeBinding(
      DaprProtos.InvokeBindingRequest request,
      StreamObserver<DaprProtos.InvokeBindingResponse> out) {
    bound = request;
    reply(
        out,
        DaprProtos.InvokeBindingResponse.newBuilder().setData(ByteString.copyFrom(answer)).build());
  }

  @Override
  public void saveState(DaprProtos.SaveStateRequest request, StreamObserver<Empty> out) {
    request.getStatesList().forEach(item -> state.put(item.getKey(), item.getValue()));
    reply(out, Empty.getDefaultInstance());
  }

  @Override
  public void getState(
      DaprProtos.GetStateRequest request, StreamObserver<DaprProtos.GetStateResponse> out) {
    reply(out, DaprProtos.GetStateResponse.newBuilder().setData(stored(request.getKey())).build());
  }

  @Override
  public void publishEvent(DaprProtos.PublishEventRequest request, StreamObserver<Empty> out) {
    published = request;
    reply(out, Empty.getDefaultInstance());
  }

  @Override
  public StreamObserver<DaprProtos.SubscribeTopicEventsRequestAlpha1> subscribeTopicEventsAlpha1(
      StreamObserver<DaprProtos.SubscribeTopicEventsResponseAlpha1> out) {
    var event =
        io.dapr.v1.DaprAppCallbackProtos.TopicEventRequest.newBuilder()
            .setId("1")
            .setPubsubName("bus")
            .setTopic("items")
            .setData(ByteString.copyFrom(answer));
    out.onNext(
        DaprProtos.SubscribeTopicEventsResponseAlpha1.newBuilder().setEventMessage(event).build());
    return new StreamObserver<>() {
      @Override
      public void onNext(DaprProtos.SubscribeTopicEventsRequestAlpha1 acknowledgement) {}

      @Override
      public void onError(Throwable cancellation) {}

      @Override
      public void onCompleted() {
        out.onCompleted();
      }
    };
  }

  @Override
  public void getActorState(
      DaprProtos.GetActorStateRequest request,
      StreamObserver<DaprProtos.GetActorStateResponse> out) {
    reply(
        out,
        DaprProtos.GetActorStateResponse.newBuilder().setData(stored(request.getKey())).build());
  }

  @Override
  public void executeActorStateTransaction(
      DaprProtos.ExecuteActorStateTransactionRequest request, StreamObserver<Empty> out) {
    transactions.add(
        request.getOperationsList().stream()
            .map(
                step ->
                    "{\"operation\":\"%s\",\"request\":{\"key\":\"%s\",\"value\":%s}}"
                        .formatted(
                            step.getOperationType(),
                            step.getKey(),
                            step.getValue().getValue().toStringUtf8()))
            .collect(Collectors.joining(",", "[", "]")));
    reply(out, Empty.getDefaultInstance());
  }

  void store(String key, String json) {
    state.put(key, ByteString.copyFromUtf8(json));
  }

  private ByteString stored(String key) {
    return state.getOrDefault(key, ByteString.EMPTY);
  }

  private static <T> void reply(StreamObserver<T> out, T response) {
    out.onNext(response);
    out.onCompleted();
  }

  @Override
  public void close() {
    server.shutdownNow();
  }
}
