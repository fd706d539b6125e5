package dev.counterpart.wcf.internal.contract;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a request or a reply. A message's values are an array with those of the body
 * first, and then those of the headers.
 *
 * @param wrapper the element that holds the body's parts, or null if the SOAP body does
 */
public record MessageLayout(@Nullable QName wrapper, List<Part> body, List<Part> headers) {
  static final MessageLayout EMPTY = new MessageLayout(null, List.of(), List.of());

  public int size() {
    return body.size() + headers.size();
  }

  /** Returns the name of the first element in the SOAP body, or null if that is empty. */
  public @Nullable QName firstElement() {
    return wrapper != null || body.isEmpty() ? wrapper : body.get(0).name();
  }
}
