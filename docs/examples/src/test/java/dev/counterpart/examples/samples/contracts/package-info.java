@dev.counterpart.annotations.ContractNamespace(clrNamespace = "Samples.DataContracts")
package dev.counterpart.examples.samples.contracts;
