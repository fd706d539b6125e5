/**
 * A document is read as a list of integers where .NET reads it, and refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.numbers")
package twins.reads_numbers;

import dev.counterpart.annotations.ContractNamespace;
