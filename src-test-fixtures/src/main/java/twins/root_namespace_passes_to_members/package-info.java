/** The namespace of {@code @XmlRoot} is that of the members, and of the collections inside them. */
@ContractNamespace(clrNamespace = "twins.xmlser0033")
package twins.root_namespace_passes_to_members;

import dev.counterpart.annotations.ContractNamespace;
