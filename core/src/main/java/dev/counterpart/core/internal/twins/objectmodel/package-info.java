/** The private fields of .NET's read-only collections. */
@NullMarked
@ContractNamespace(clrNamespace = "System.Collections.ObjectModel", assembly = "mscorlib")
package dev.counterpart.core.internal.twins.objectmodel;

import dev.counterpart.annotations.ContractNamespace;
import org.jspecify.annotations.NullMarked;
