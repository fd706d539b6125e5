/**
 * A base's private field is written as {@code Base+name}, and its protected one under both names.
 */
@ContractNamespace(assembly = "twins")
package twins.inherited_fields_name_their_class;

import dev.counterpart.annotations.ContractNamespace;
