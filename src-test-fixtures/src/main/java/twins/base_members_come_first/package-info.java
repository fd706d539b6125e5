/**
 * A data contract writes the members of a base class first, each in the namespace of the class that
 * declares it.
 */
@ContractNamespace(clrNamespace = "twins.basic0070")
package twins.base_members_come_first;

import dev.counterpart.annotations.ContractNamespace;
