/** A record's components twin a C# record's auto-properties. */
@ContractNamespace(clrNamespace = "twins.runtime0011", assembly = "twins")
package twins.auto_properties_of_a_record;

import dev.counterpart.annotations.ContractNamespace;
