package dev.counterpart.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each direction of one contender on one workload. Threads share the serializer. */
@State(Scope.Benchmark)
public class RoundTrips {
  @Param public Workload workload;
  @Param public Contender contender;

  private Converter converter;
  private Object value;
  private byte[] document;

  @Setup
  public void setUp() throws Exception {
    converter = contender.setUp(workload);
    value = workload.value();
    document = converter.write(value);
  }

  @Benchmark
  public byte[] write() throws Exception {
    return converter.write(value);
  }

  @Benchmark
  public Object read() throws Exception {
    return converter.read(document);
  }
}
