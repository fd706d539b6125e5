/** A {@code @JsonDerivedType} with an id writes that number as the discriminator. */
@ContractNamespace(clrNamespace = "twins.full0011")
package twins.discriminator_may_be_a_number;

import dev.counterpart.annotations.ContractNamespace;
