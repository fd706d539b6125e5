/** A document is read as a {@code UUID} where .NET reads it, and refused where .NET refuses it. */
@ContractNamespace(clrNamespace = "twins.guid")
package twins.reads_guid;

import dev.counterpart.annotations.ContractNamespace;
