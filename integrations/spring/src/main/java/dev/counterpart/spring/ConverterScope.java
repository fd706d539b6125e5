package dev.counterpart.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;

/** Chooses the bodies that a converter takes. The others go to the converters after it. */
interface ConverterScope {
  /** The scope of a converter that the application builds and installs itself. */
  ConverterScope EVERYTHING = type -> true;

  boolean includes(ResolvableType type);

  /**
   * Returns whether the converter writes a type.
   *
   * @param mediaType the media type to write, or null while Spring is still choosing one
   */
  default boolean includesForWriting(ResolvableType type, @Nullable MediaType mediaType) {
    return includes(type);
  }

  /** Returns whether the converter writes its own format in place of the one that Spring chose. */
  default boolean overrules(@Nullable MediaType chosen) {
    return false;
  }
}
