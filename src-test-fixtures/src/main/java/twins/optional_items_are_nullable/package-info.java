/** An {@code Optional} as a type argument is the twin of a nullable value type. */
@ContractNamespace(clrNamespace = "twins.full0068")
package twins.optional_items_are_nullable;

import dev.counterpart.annotations.ContractNamespace;
