/**
 * A data contract leaves out a member with {@code emitDefaultValue = false} while it holds its
 * default.
 */
@ContractNamespace(clrNamespace = "twins.full0114")
package twins.emit_default_false_omits_member;

import dev.counterpart.annotations.ContractNamespace;
