/**
 * A document is read as a {@code String} where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.text")
package twins.reads_text;

import dev.counterpart.annotations.ContractNamespace;
