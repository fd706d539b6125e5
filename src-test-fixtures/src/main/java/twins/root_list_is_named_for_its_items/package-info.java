/**
 * XmlSerializer names a root list {@code ArrayOf} and the type of its items, and writes a null
 * value type as nil.
 */
@ContractNamespace(clrNamespace = "twins.xmlser0026")
package twins.root_list_is_named_for_its_items;

import dev.counterpart.annotations.ContractNamespace;
