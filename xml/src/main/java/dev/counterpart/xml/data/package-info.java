/**
 * The twins of .NET's {@code DataSet} and {@code DataTable}: tables that carry their own schema.
 * Use them as members or as the root in any serializer that .NET can write them with.
 */
@ContractNamespace(
    clrNamespace = "System.Data",
    assembly = "System.Data, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089")
package dev.counterpart.xml.data;

import dev.counterpart.annotations.ContractNamespace;
