/** {@code ArrayList} and {@code Hashtable} twin their namesakes, and each item states its type. */
@ContractNamespace(assembly = "twins")
package twins.untyped_collections_hold_any_known_type;

import dev.counterpart.annotations.ContractNamespace;
