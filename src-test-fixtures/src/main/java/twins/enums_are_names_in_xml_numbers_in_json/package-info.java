/** An enum constant is its Pascal-case name in XML and its number in JSON. */
@ContractNamespace(clrNamespace = "twins.basic0074")
package twins.enums_are_names_in_xml_numbers_in_json;

import dev.counterpart.annotations.ContractNamespace;
