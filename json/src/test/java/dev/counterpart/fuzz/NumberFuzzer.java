package dev.counterpart.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.counterpart.json.DataContractJsonSerializer;
import java.math.BigDecimal;

/** A Jazzer target: a number that we accept means what the JDK takes it for, and round-trips. */
public final class NumberFuzzer {
  private static final Spelled<Byte> BYTE = of(Byte.class);
  private static final Spelled<Integer> INT = of(Integer.class);
  private static final Spelled<Long> LONG = of(Long.class);
  private static final Spelled<Float> FLOAT = of(Float.class);
  private static final Spelled<Double> DOUBLE = of(Double.class);
  private static final Spelled<BigDecimal> DECIMAL = of(BigDecimal.class);

  private NumberFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, ISO_8859_1);
    Spelled.agree(text, BYTE.read(text), number -> new BigDecimal(number).byteValueExact());
    Spelled.agree(text, INT.read(text), number -> new BigDecimal(number).intValueExact());
    Spelled.agree(text, LONG.read(text), number -> new BigDecimal(number).longValueExact());
    Spelled.agree(text, FLOAT.read(text), Float::valueOf);
    Spelled.agree(text, DOUBLE.read(text), Double::valueOf);
    Spelled.agree(text, DECIMAL.read(text), BigDecimal::new);
  }

  /** This dialect reads any number from a string, and writes infinities. */
  private static <T> Spelled<T> of(Class<T> type) {
    return new Spelled<>(new DataContractJsonSerializer<>(type));
  }
}
