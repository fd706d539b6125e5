/** Each item of an array states its own type, which must be a known one. */
@ContractNamespace(clrNamespace = "twins.runtime0006", assembly = "twins")
package twins.known_types_fill_arrays;

import dev.counterpart.annotations.ContractNamespace;
