package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;

/** An exception for a request's body that Counterpart refused, as opposed to any other library. */
interface BadBody {
  SerializationException reason();
}
