package dev.counterpart.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/** Times a first round trip, set-up included, each in a new JVM. */
public final class ColdStart {
  private static final int RUNS = 11;

  private ColdStart() {}

  /** Runs one contender on one workload, and prints the nanoseconds that it took. */
  public static void main(String[] args) throws Exception {
    Contender contender = Contender.valueOf(args[0]);
    Workload workload = Workload.valueOf(args[1]);
    Object value = workload.value();
    Objects.requireNonNull(workload.type());
    long start = System.nanoTime();
    Converter converter = contender.setUp(workload);
    Objects.requireNonNull(converter.read(converter.write(value)));
    System.out.println(System.nanoTime() - start);
  }

  /** Returns the median, in milliseconds. */
  static double measure(Contender contender, Workload workload)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    long[] times = new long[RUNS];
    for (int i = 0; i < RUNS; i++) {
      Process run =
          new ProcessBuilder(
                  java,
                  "-cp",
                  System.getProperty("java.class.path"),
                  ColdStart.class.getName(),
                  contender.name(),
                  workload.name())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      times[i] =
          Long.parseLong(
              new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
      run.waitFor();
    }
    Arrays.sort(times);
    return times[RUNS / 2] / 1e6;
  }
}
