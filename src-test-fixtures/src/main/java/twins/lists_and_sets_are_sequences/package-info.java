/**
 * Lists and sets are written alike, as their items in order, and XML names each item for its type.
 */
@ContractNamespace(clrNamespace = "twins.full0057")
package twins.lists_and_sets_are_sequences;

import dev.counterpart.annotations.ContractNamespace;
