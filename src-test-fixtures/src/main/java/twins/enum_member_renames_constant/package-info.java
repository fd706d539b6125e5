/**
 * XML writes a constant of a {@code @DataContract} enum under the value of its {@code @EnumMember}.
 */
@ContractNamespace(clrNamespace = "twins.full0150")
package twins.enum_member_renames_constant;

import dev.counterpart.annotations.ContractNamespace;
