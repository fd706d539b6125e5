package dev.counterpart.benchmarks;

/** One contender, set up for one workload. */
interface Converter {
  byte[] write(Object value) throws Exception;

  Object read(byte[] document) throws Exception;

  /** One direction. */
  interface Step<A, B> {
    B apply(A argument) throws Exception;
  }

  static Converter of(Step<Object, byte[]> writer, Step<byte[], Object> reader) {
    return new Converter() {
      @Override
      public byte[] write(Object value) throws Exception {
        return writer.apply(value);
      }

      @Override
      public Object read(byte[] document) throws Exception {
        return reader.apply(document);
      }
    };
  }
}
