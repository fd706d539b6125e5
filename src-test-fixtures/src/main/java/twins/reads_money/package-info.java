/**
 * A document is read as a {@code BigDecimal} where .NET reads it, and refused where .NET refuses
 * it.
 */
@ContractNamespace(clrNamespace = "twins.money")
package twins.reads_money;

import dev.counterpart.annotations.ContractNamespace;
