/** A contract with {@code namespace = ""} is written in no namespace. */
@ContractNamespace(clrNamespace = "twins.full0145")
package twins.empty_namespace_is_no_namespace;

import dev.counterpart.annotations.ContractNamespace;
