/**
 * A document is read as a {@code double} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.real")
package twins.reads_real;

import dev.counterpart.annotations.ContractNamespace;
