/** With {@code TypesWhenNeeded}, the declared class says which members are primitives. */
@ContractNamespace(assembly = "twins")
package twins.member_types_may_be_left_out;

import dev.counterpart.annotations.ContractNamespace;
