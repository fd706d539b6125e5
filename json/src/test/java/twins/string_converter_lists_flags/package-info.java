/** {@code JsonStringEnumConverter} writes a set of flags as their names, separated by commas. */
@ContractNamespace(clrNamespace = "twins.full0024")
package twins.string_converter_lists_flags;

import dev.counterpart.annotations.ContractNamespace;
