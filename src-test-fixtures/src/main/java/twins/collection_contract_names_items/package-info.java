/** A {@code @CollectionDataContract} names a collection's item elements. */
@ContractNamespace(clrNamespace = "twins.full0038")
package twins.collection_contract_names_items;

import dev.counterpart.annotations.ContractNamespace;
