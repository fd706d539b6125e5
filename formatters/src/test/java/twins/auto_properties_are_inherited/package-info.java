/** A base's auto-property has a private field, so its name has the base's before it. */
@ContractNamespace(clrNamespace = "twins.runtime0030", assembly = "twins")
package twins.auto_properties_are_inherited;

import dev.counterpart.annotations.ContractNamespace;
