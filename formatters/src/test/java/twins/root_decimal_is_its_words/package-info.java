/** A primitive as the root is an object with its type's private members. */
@ContractNamespace(assembly = "twins")
package twins.root_decimal_is_its_words;

import dev.counterpart.annotations.ContractNamespace;
