/**
 * A map is an object in System.Text.Json's dialect, and a list of key-value pairs in a data
 * contract.
 */
@ContractNamespace(clrNamespace = "twins.basic0052")
package twins.maps_are_key_value_pairs;

import dev.counterpart.annotations.ContractNamespace;
