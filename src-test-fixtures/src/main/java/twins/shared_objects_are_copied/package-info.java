/**
 * An object reached twice is written twice, unless the serializer or its contract preserves
 * references.
 */
@ContractNamespace(clrNamespace = "twins.full0152")
package twins.shared_objects_are_copied;

import dev.counterpart.annotations.ContractNamespace;
