/** A {@code CustomSerializable} twins an {@code ISerializable}. */
@ContractNamespace(assembly = "twins")
package twins.custom_serializable_lists_its_values;

import dev.counterpart.annotations.ContractNamespace;
