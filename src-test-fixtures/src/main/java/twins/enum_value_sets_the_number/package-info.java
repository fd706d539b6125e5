/** JSON writes an enum constant as the number in its {@code @EnumValue}. */
@ContractNamespace(clrNamespace = "twins.full0073")
package twins.enum_value_sets_the_number;

import dev.counterpart.annotations.ContractNamespace;
