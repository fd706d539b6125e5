/** A document is read as a {@code char} where .NET reads it, and refused where .NET refuses it. */
@ContractNamespace(clrNamespace = "twins.letter")
package twins.reads_letter;

import dev.counterpart.annotations.ContractNamespace;
