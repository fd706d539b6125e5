/** A document is read as an {@code int} where .NET reads it, and refused where .NET refuses it. */
@ContractNamespace(clrNamespace = "twins.int32")
package twins.reads_int32;

import dev.counterpart.annotations.ContractNamespace;
