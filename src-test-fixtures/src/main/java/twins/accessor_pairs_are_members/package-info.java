/** A public getter and setter make one member, which takes the annotations of its backing field. */
@ContractNamespace(clrNamespace = "twins.basic0051")
package twins.accessor_pairs_are_members;

import dev.counterpart.annotations.ContractNamespace;
