/**
 * In a generic contract's name, <code>{0}</code> stands for a type argument and <code>{#}</code>
 * for the hash.
 */
@ContractNamespace(clrNamespace = "twins.full0135")
package twins.generic_name_fills_a_template;

import dev.counterpart.annotations.ContractNamespace;
