/**
 * Of a class with both marks, NetDataContractSerializer writes the data members and the others the
 * fields.
 */
@ContractNamespace(assembly = "twins")
package twins.data_contract_counts_only_in_netdcs;

import dev.counterpart.annotations.ContractNamespace;
