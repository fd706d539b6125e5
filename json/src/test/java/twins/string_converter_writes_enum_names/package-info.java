/** {@code JsonStringEnumConverter} writes an enum constant as its Pascal-case name. */
@ContractNamespace(clrNamespace = "twins.basic0004")
package twins.string_converter_writes_enum_names;

import dev.counterpart.annotations.ContractNamespace;
