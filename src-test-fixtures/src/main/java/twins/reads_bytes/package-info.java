/**
 * A document is read as a {@code byte[]} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.bytes")
package twins.reads_bytes;

import dev.counterpart.annotations.ContractNamespace;
