/** A sealed interface with {@code @DataContract} is the twin of an abstract base contract. */
@ContractNamespace(clrNamespace = "twins.full0079")
package twins.sealed_interface_is_a_base;

import dev.counterpart.annotations.ContractNamespace;
