@dev.counterpart.annotations.ContractNamespace(clrNamespace = "Samples.Collections")
package dev.counterpart.examples.samples.collections;
