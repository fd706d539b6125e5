/**
 * XML writes an object whose contract has {@code isReference} once, and refers to it afterwards.
 */
@ContractNamespace(clrNamespace = "twins.full0156")
package twins.is_reference_keeps_sharing;

import dev.counterpart.annotations.ContractNamespace;
