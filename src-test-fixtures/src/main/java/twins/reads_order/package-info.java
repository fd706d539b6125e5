/**
 * A document is read as an object with a subtype and a required member where .NET reads it, and
 * refused where .NET refuses it.
 */
@ContractNamespace(clrNamespace = "twins.order")
package twins.reads_order;

import dev.counterpart.annotations.ContractNamespace;
