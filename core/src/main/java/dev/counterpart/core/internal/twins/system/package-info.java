/** The private fields of types in .NET's namespace System. */
@NullMarked
@ContractNamespace(clrNamespace = "System", assembly = "mscorlib")
package dev.counterpart.core.internal.twins.system;

import dev.counterpart.annotations.ContractNamespace;
import org.jspecify.annotations.NullMarked;
