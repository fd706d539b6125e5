/** An enum is its number in binary and its names in XML, whatever C# type lies under it. */
@ContractNamespace(assembly = "twins")
package twins.enums_have_any_underlying_type;

import dev.counterpart.annotations.ContractNamespace;
