/**
 * A document is read as a {@code boolean} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.truth")
package twins.reads_truth;

import dev.counterpart.annotations.ContractNamespace;
