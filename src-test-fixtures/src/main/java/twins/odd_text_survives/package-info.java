/**
 * Control characters, quotes, emoji and blank strings are written as .NET writes them, and come
 * back unchanged.
 */
@ContractNamespace(clrNamespace = "twins.full0083")
package twins.odd_text_survives;

import dev.counterpart.annotations.ContractNamespace;
