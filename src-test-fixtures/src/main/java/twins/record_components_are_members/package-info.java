/** A record's components are its members, and it is read through its canonical constructor. */
@ContractNamespace(clrNamespace = "twins.basic0001")
package twins.record_components_are_members;

import dev.counterpart.annotations.ContractNamespace;
