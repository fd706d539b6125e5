/** A generic contract is named for its type arguments, followed by a hash of their namespaces. */
@ContractNamespace(clrNamespace = "twins.full0069")
package twins.generic_name_ends_in_a_hash;

import dev.counterpart.annotations.ContractNamespace;
