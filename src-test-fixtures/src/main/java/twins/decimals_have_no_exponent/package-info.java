/** A {@code BigDecimal} is written in plain digits, however small it is. */
@ContractNamespace(clrNamespace = "twins.basic0046")
package twins.decimals_have_no_exponent;

import dev.counterpart.annotations.ContractNamespace;
