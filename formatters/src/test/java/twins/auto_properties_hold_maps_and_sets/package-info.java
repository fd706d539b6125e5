/** C#'s auto-properties are written as their backing fields, here of maps, sets and subtypes. */
@ContractNamespace(clrNamespace = "twins.runtime0004", assembly = "twins")
package twins.auto_properties_hold_maps_and_sets;

import dev.counterpart.annotations.ContractNamespace;
