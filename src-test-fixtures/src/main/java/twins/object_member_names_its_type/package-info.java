/** XML marks a scalar held as {@code Object} with its XML Schema type. */
@ContractNamespace(clrNamespace = "twins.full0041")
package twins.object_member_names_its_type;

import dev.counterpart.annotations.ContractNamespace;
