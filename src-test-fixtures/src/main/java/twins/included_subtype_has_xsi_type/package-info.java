/** XmlSerializer states the type of an item whose class is in {@code @XmlInclude}. */
@ContractNamespace(clrNamespace = "twins.xmlser0036")
package twins.included_subtype_has_xsi_type;

import dev.counterpart.annotations.ContractNamespace;
