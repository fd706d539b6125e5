/** XML writes a floating-point value that is not a number as {@code NaN}. */
@ContractNamespace(clrNamespace = "twins.full0085")
package twins.nan_is_spelled_out_in_xml;

import dev.counterpart.annotations.ContractNamespace;
