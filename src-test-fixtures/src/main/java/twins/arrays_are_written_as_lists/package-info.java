/** An array is written as a list of its items is. */
@ContractNamespace(clrNamespace = "twins.full0027")
package twins.arrays_are_written_as_lists;

import dev.counterpart.annotations.ContractNamespace;
