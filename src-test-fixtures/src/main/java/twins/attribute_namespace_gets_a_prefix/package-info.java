/**
 * XmlSerializer gives an attribute in a foreign namespace a numbered prefix, declared after the
 * attributes.
 */
@ContractNamespace(clrNamespace = "twins.xmlser0034")
package twins.attribute_namespace_gets_a_prefix;

import dev.counterpart.annotations.ContractNamespace;
