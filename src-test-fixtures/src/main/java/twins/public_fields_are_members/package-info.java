/** A class with no annotation writes its public fields, less those marked as ignored. */
@ContractNamespace(clrNamespace = "twins.basic0043")
package twins.public_fields_are_members;

import dev.counterpart.annotations.ContractNamespace;
