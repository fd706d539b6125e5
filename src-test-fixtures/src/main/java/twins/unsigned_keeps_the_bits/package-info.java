/** An {@code @Unsigned} integer is its bits read as unsigned, so the byte -1 is written as 255. */
@ContractNamespace(clrNamespace = "twins.full0134")
package twins.unsigned_keeps_the_bits;

import dev.counterpart.annotations.ContractNamespace;
