package dev.counterpart.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints their ratios as Markdown tables. */
public final class Report {
  private static final List<String> DIRECTIONS = List.of("read", "write");
  private static final List<Contender> JSON =
      List.copyOf(EnumSet.range(Contender.JSON, Contender.FASTJSON));
  private static final List<Contender> XML =
      List.copyOf(EnumSet.range(Contender.XML, Contender.XML_SERIALIZER));

  /**
   * The time of one operation in microseconds, and the bytes that it allocates. The time is the
   * tenth percentile, since other work on a machine only ever adds to it.
   */
  private record Cost(double time, double bytes) {}

  private Report() {}

  /** Takes {@code all}, or a list of parts and workloads such as {@code json,plain,orders}. */
  public static void main(String[] args) throws Exception {
    List<String> wanted = List.of(args[0].toUpperCase(Locale.ROOT).split(",", -1));
    List<Workload> named =
        Arrays.stream(Workload.values())
            .filter(workload -> wanted.contains(workload.name()))
            .toList();
    List<Workload> workloads = named.isEmpty() ? List.of(Workload.values()) : named;
    for (Workload workload : workloads) {
      for (Contender contender : Contender.values()) {
        if (contender.takes(workload)) {
          contender.check(workload);
        }
      }
    }
    boolean all = wanted.contains("ALL");
    if (all || wanted.contains("JSON")) {
      compare("JSON", JSON, List.of(Contender.DATABIND, Contender.BLACKBIRD), workloads);
    }
    if (all || wanted.contains("XML")) {
      compare("XML", XML, List.of(Contender.JACKSON_XML), workloads);
    }
    if (all || wanted.contains("THREADS")) {
      threads();
    }
    if (all || wanted.contains("COLD")) {
      coldStart();
    }
  }

  private static void compare(
      String format, List<Contender> contenders, List<Contender> jacksons, List<Workload> workloads)
      throws RunnerException {
    List<String> heads = new ArrayList<>(List.of(format, "ours, µs"));
    contenders.stream().skip(1).forEach(contender -> heads.add(contender.label));
    heads.add("our bytes / Jackson's");
    head(heads);
    for (Workload workload : workloads) {
      for (String direction : DIRECTIONS) {
        Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
        for (Contender contender :
            contenders.stream().filter(each -> each.takes(workload)).toList()) {
          costs.put(contender, measure(contender, workload, direction, 1));
        }
        Cost ours = costs.get(contenders.get(0));
        List<String> cells =
            new ArrayList<>(
                List.of(
                    nameOf(workload) + " " + direction,
                    String.format(
                        Locale.ROOT,
                        ours.time < 10 ? "%.2f" : ours.time < 1000 ? "%.1f" : "%.0f",
                        ours.time)));
        contenders.stream()
            .skip(1)
            .forEach(
                contender ->
                    cells.add(
                        costs.containsKey(contender)
                            ? ratio(costs.get(contender).time, ours.time)
                            : ""));
        cells.add(
            ratio(
                ours.bytes,
                jacksons.stream()
                    .mapToDouble(jackson -> costs.get(jackson).bytes)
                    .min()
                    .orElseThrow()));
        row(cells);
      }
    }
  }

  private static void threads() throws RunnerException {
    head(List.of("Two threads' throughput / one's", "read", "write"));
    // Databind shows what the machine allows: its two cores may be one core's two threads.
    for (Contender contender : List.of(Contender.JSON, Contender.DATABIND, Contender.XML)) {
      List<String> cells = new ArrayList<>(List.of(contender + ", plain"));
      for (String direction : DIRECTIONS) {
        // Other work on the machine disturbs this ratio most, so each side is the best of three.
        double alone = Double.MAX_VALUE;
        double together = Double.MAX_VALUE;
        for (int turn = 0; turn < 3; turn++) {
          alone = Math.min(alone, measure(contender, Workload.PLAIN, direction, 1).time);
          together = Math.min(together, measure(contender, Workload.PLAIN, direction, 2).time);
        }
        cells.add(ratio(2 * alone, together));
      }
      row(cells);
    }
  }

  private static void coldStart() throws IOException, InterruptedException {
    head(List.of("First round trip", "ours, ms", "Jackson 3, ms", "ours / Jackson's"));
    for (List<Contender> pair :
        List.of(
            List.of(Contender.JSON, Contender.DATABIND),
            List.of(Contender.XML, Contender.JACKSON_XML))) {
      for (Workload workload : List.of(Workload.PLAIN, Workload.ORDER_RECORDS)) {
        double ours = ColdStart.measure(pair.get(0), workload);
        double theirs = ColdStart.measure(pair.get(1), workload);
        row(
            List.of(
                pair.get(0) + ", " + nameOf(workload),
                Long.toString(Math.round(ours)),
                Long.toString(Math.round(theirs)),
                ratio(ours, theirs)));
      }
    }
  }

  private static Cost measure(Contender contender, Workload workload, String direction, int threads)
      throws RunnerException {
    String heap = workload == Workload.LARGE ? "1g" : "128m";
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(RoundTrips.class.getName() + "." + direction)
                    .param("contender", contender.name())
                    .param("workload", workload.name())
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .forks(2)
                    .threads(threads)

                    // Touching fresh pages is slow in a virtual machine, and would outlast the
                    // warm-up.
                    .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
                    .warmupIterations(workload == Workload.LARGE ? 8 : 5)
                    .warmupTime(TimeValue.milliseconds(400))
                    .measurementIterations(20)
                    .measurementTime(TimeValue.milliseconds(40))
                    .addProfiler(GCProfiler.class)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    return new Cost(
        result.getPrimaryResult().getStatistics().getPercentile(10),
        result.getSecondaryResults().get("gc.alloc.rate.norm").getStatistics().getPercentile(50));
  }

  private static String nameOf(Workload workload) {
    return workload.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String ratio(double numerator, double denominator) {
    return String.format(Locale.ROOT, "%.2f", numerator / denominator);
  }

  private static void head(List<String> cells) {
    System.out.println();
    row(cells);
    System.out.println("|---" + "|--:".repeat(cells.size() - 1) + "|");
  }

  private static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
