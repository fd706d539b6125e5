package dev.counterpart.generator.internal.metadata;

/** Says why some bytes are not a readable assembly. The caller adds the file's name. */
public final class MetadataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MetadataException(String message) {
    super(message);
  }

  public static MetadataException damaged(String detail) {
    return new MetadataException("the assembly is damaged: " + detail);
  }
}
