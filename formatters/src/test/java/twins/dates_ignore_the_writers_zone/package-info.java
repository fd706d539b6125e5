/** Recorded with TZ=Europe/Berlin, whose offset SOAP puts after each date. */
@ContractNamespace(assembly = "twins")
package twins.dates_ignore_the_writers_zone;

import dev.counterpart.annotations.ContractNamespace;
