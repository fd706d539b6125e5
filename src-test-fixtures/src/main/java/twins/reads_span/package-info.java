/**
 * A document is read as a {@code Duration} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.span")
package twins.reads_span;

import dev.counterpart.annotations.ContractNamespace;
