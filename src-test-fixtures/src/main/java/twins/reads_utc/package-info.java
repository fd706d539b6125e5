/**
 * A document is read as an {@code Instant} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.utc")
package twins.reads_utc;

import dev.counterpart.annotations.ContractNamespace;
