/**
 * Lists, sets and maps are the private members of {@code List}, {@code HashSet} and {@code
 * Dictionary}.
 */
@ContractNamespace(assembly = "twins")
package twins.generic_collections_have_private_layouts;

import dev.counterpart.annotations.ContractNamespace;
