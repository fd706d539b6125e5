/** A document is read as a {@code float} where .NET reads it, and refused where .NET refuses it. */
@ContractNamespace(clrNamespace = "twins.single")
package twins.reads_single;

import dev.counterpart.annotations.ContractNamespace;
