/**
 * A document is read as an {@code OffsetDateTime} where .NET reads it, and refused where .NET
 * refuses it.
 */
@ContractNamespace(clrNamespace = "twins.offset")
package twins.reads_offset;

import dev.counterpart.annotations.ContractNamespace;
