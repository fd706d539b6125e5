/**
 * An enum may be a map's key, which System.Text.Json's dialect writes by name though a value is a
 * number.
 */
@ContractNamespace(clrNamespace = "twins.basic0026")
package twins.enums_are_map_keys;

import dev.counterpart.annotations.ContractNamespace;
