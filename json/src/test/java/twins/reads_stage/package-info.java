/**
 * A document is read as an enum with {@code JsonStringEnumConverter} where .NET reads it, and
 * refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.stage")
package twins.reads_stage;

import dev.counterpart.annotations.ContractNamespace;
