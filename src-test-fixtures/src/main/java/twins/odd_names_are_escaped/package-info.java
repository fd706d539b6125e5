/**
 * XML escapes a character that an element's name cannot hold, so a space becomes {@code _x0020_}.
 */
@ContractNamespace(clrNamespace = "twins.full0026")
package twins.odd_names_are_escaped;

import dev.counterpart.annotations.ContractNamespace;
