package dev.counterpart.benchmarks;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ContendersTest {
  @TestFactory
  Stream<DynamicTest> everyContenderGivesTheSameValuesBack() {
    // The large workload has the plain one's type, and the report checks it before it measures.
    return Arrays.stream(Workload.values())
        .filter(workload -> workload != Workload.LARGE)
        .flatMap(
            workload ->
                Arrays.stream(Contender.values())
                    .filter(contender -> contender.takes(workload))
                    .map(
                        contender ->
                            DynamicTest.dynamicTest(
                                contender + " " + workload,
                                () ->
                                    assertThatCode(() -> contender.check(workload))
                                        .doesNotThrowAnyException())));
  }
}
