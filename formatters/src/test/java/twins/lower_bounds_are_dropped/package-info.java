/** An array whose indexes do not start at zero keeps its items and their order. */
@ContractNamespace(assembly = "twins")
package twins.lower_bounds_are_dropped;

import dev.counterpart.annotations.ContractNamespace;
