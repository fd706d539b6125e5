/**
 * Numbers, instants and times of day are spelled as .NET spells them: a whole {@code float} has no
 * fraction.
 */
@ContractNamespace(clrNamespace = "twins.full0090")
package twins.scalars_use_dotnet_spelling;

import dev.counterpart.annotations.ContractNamespace;
