/**
 * XmlSerializer wraps the items of a list in one element, unless the member is an
 * {@code @XmlElement}.
 */
@ContractNamespace(clrNamespace = "twins.xmlser0052")
package twins.lists_are_wrapped_or_flat;

import dev.counterpart.annotations.ContractNamespace;
