/** A document is read as a {@code long} where .NET reads it, and refused where .NET refuses it. */
@ContractNamespace(clrNamespace = "twins.int64")
package twins.reads_int64;

import dev.counterpart.annotations.ContractNamespace;
