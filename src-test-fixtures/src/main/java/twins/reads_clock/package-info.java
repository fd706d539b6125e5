/**
 * A document is read as a {@code LocalDateTime} where .NET reads it, and refused where .NET refuses
 * it.
 */
@ContractNamespace(clrNamespace = "twins.clock")
package twins.reads_clock;

import dev.counterpart.annotations.ContractNamespace;
