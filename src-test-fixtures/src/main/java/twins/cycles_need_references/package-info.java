/** An object that refers to itself has a document only in the formats that preserve references. */
@ContractNamespace(clrNamespace = "twins.full0016")
package twins.cycles_need_references;

import dev.counterpart.annotations.ContractNamespace;
