package dev.counterpart.wcf.internal.message;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.cxf.helpers.DOMUtils;
import org.w3c.dom.Element;

/** Lists the elements in an element. */
public final class DomChildren {
  private DomChildren() {}

  /** Returns a list that later changes to the parent leave alone. */
  public static List<Element> of(Element parent) {
    return Stream.iterate(
            DOMUtils.getFirstElement(parent), Objects::nonNull, DOMUtils::getNextElement)
        .toList();
  }
}
