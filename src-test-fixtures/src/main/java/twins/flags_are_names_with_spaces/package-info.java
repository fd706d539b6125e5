/**
 * XmlSerializer writes flags as their names with spaces between them, and no flags as an empty
 * element.
 */
@ContractNamespace(clrNamespace = "twins.xmlser0022")
package twins.flags_are_names_with_spaces;

import dev.counterpart.annotations.ContractNamespace;
