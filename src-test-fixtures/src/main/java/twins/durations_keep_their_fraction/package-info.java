/** A {@code Duration} is a {@code TimeSpan}, exact to its 100-nanosecond tick in every format. */
@ContractNamespace(clrNamespace = "twins.basic0038")
package twins.durations_keep_their_fraction;

import dev.counterpart.annotations.ContractNamespace;
