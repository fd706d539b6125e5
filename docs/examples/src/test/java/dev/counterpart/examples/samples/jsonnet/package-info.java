@dev.counterpart.annotations.ContractNamespace(clrNamespace = "Samples.JsonNet", assembly = "Twins")
package dev.counterpart.examples.samples.jsonnet;
