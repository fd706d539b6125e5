package dev.counterpart.generator;

/** The serializer for which a schema's types are annotated. */
public enum SchemaSerializer {
  /** {@link #DATA_CONTRACT} if the schemas fit it, and otherwise {@link #XML}. */
  AUTO,
  /** {@code DataContractSerializer}. A schema that does not fit it is an error. */
  DATA_CONTRACT,
  /** {@code XmlSerializer}. */
  XML;

  /**
   * Returns the constant with a name as the command line has it, such as {@code data-contract}.
   *
   * @throws GeneratorException if there is none
   */
  public static SchemaSerializer named(String name) {
    return Choices.named(name, SchemaSerializer.class);
  }
}
