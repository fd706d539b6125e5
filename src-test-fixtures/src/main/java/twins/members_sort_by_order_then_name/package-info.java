/**
 * A data contract writes members with no order first, by name, and then the others by their order.
 */
@ContractNamespace(clrNamespace = "twins.basic0044")
package twins.members_sort_by_order_then_name;

import dev.counterpart.annotations.ContractNamespace;
