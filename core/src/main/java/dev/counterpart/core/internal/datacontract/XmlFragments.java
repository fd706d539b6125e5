package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.Limits;

/**
 * The xml module's service to data-contract JSON, which holds an {@link XmlShape} as a string of
 * XML.
 */
public interface XmlFragments {
  String write(XmlShape shape, Object value, Limits limits);

  Object read(XmlShape shape, String xml, Limits limits);
}
