/** .NET's own structs, declared as a user would declare their twins. */
@NullMarked
@ContractNamespace(clrNamespace = "System.Collections.Generic", assembly = "mscorlib")
package dev.counterpart.core.internal.twins;

import dev.counterpart.annotations.ContractNamespace;
import org.jspecify.annotations.NullMarked;
