package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.fixtures.model.Link;
import dev.counterpart.fixtures.suites.Fork;
import dev.counterpart.fixtures.suites.Outcomes;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The default depth fits a default stack in the first compiler's code, whose frames are the
 * largest.
 */
class DefaultStackTest {
  @Test
  void defaultDepthFitsOnceErrorsHaveBeenCompiledIn() throws Exception {
    assertThat(
            Fork.run(
                List.of("-Xss900k", "-Xbatch", "-XX:TieredStopAtLevel=3"), DefaultStackTest.class))
        .isEqualTo("500");
  }

  public static void main(String[] args) {
    var links = new DataContractJsonSerializer<>(Link.class);
    for (String document :
        List.of("{\"next\":1}", "{\"next\":null,\"next\":null}", "{\"next\":".repeat(501))) {
      Outcomes.assertRefused(document, () -> links.fromJson(document));
    }
    for (int i = 0; i < 400; i++) {
      links.fromBytes(links.toBytes(Link.chain(50)));
    }
    System.out.print(links.fromBytes(links.toBytes(Link.chain(500))).length());
  }
}
