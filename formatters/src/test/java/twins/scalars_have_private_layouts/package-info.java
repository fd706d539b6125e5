/** Each scalar is a primitive, or the private members of its .NET type. */
@ContractNamespace(assembly = "twins")
package twins.scalars_have_private_layouts;

import dev.counterpart.annotations.ContractNamespace;
