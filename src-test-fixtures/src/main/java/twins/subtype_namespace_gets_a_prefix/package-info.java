/**
 * XmlSerializer names a subtype in another namespace with the prefix q1, and each member is in the
 * namespace of the type that declares it.
 */
@ContractNamespace(clrNamespace = "twins.xmlser0024")
package twins.subtype_namespace_gets_a_prefix;

import dev.counterpart.annotations.ContractNamespace;
