/** An array of several dimensions reads as arrays of arrays, and every index starts at zero. */
@ContractNamespace(assembly = "twins")
package twins.rectangular_arrays_read_as_nested;

import dev.counterpart.annotations.ContractNamespace;
