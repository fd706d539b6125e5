/** Every object has an id, so references may go forward, back and round. */
@ContractNamespace(assembly = "twins")
package twins.cycles_and_shared_objects_are_kept;

import dev.counterpart.annotations.ContractNamespace;
