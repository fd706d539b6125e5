/** A record is written in place, where .NET takes a struct as well as a class. */
@ContractNamespace(assembly = "twins")
package twins.records_twin_structs_and_classes;

import dev.counterpart.annotations.ContractNamespace;
