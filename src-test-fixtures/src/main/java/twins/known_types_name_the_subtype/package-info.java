/** A subtype held as its base is marked with the name under which the base knows it. */
@ContractNamespace(clrNamespace = "twins.basic0008")
package twins.known_types_name_the_subtype;

import dev.counterpart.annotations.ContractNamespace;
