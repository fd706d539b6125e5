/** A nested contract's members are in its own namespace, declared with the next free prefix. */
@ContractNamespace(clrNamespace = "twins.basic0018")
package twins.each_contract_has_its_namespace;

import dev.counterpart.annotations.ContractNamespace;
