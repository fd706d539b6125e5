/** A {@code DateTime} as the root has its ticks and its kind. */
@ContractNamespace(assembly = "twins")
package twins.root_date_is_its_ticks;

import dev.counterpart.annotations.ContractNamespace;
