/**
 * An {@code OffsetDateTime} keeps its offset, which a data contract writes in minutes beside the
 * UTC time.
 */
@ContractNamespace(clrNamespace = "twins.basic0075")
package twins.offset_date_keeps_its_offset;

import dev.counterpart.annotations.ContractNamespace;
