/** A null member is written, as {@code null} in JSON and with {@code i:nil} in XML. */
@ContractNamespace(clrNamespace = "twins.full0048")
package twins.null_members_are_written;

import dev.counterpart.annotations.ContractNamespace;
