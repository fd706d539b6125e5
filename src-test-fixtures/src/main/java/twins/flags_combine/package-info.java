/**
 * An {@code EnumSet} of a {@code @Flags} enum is a list of names in XML and the sum of its bits in
 * JSON.
 */
@ContractNamespace(clrNamespace = "twins.full0122")
package twins.flags_combine;

import dev.counterpart.annotations.ContractNamespace;
