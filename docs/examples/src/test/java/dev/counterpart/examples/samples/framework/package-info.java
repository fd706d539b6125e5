@dev.counterpart.annotations.ContractNamespace(clrNamespace = "Samples.Framework")
package dev.counterpart.examples.samples.framework;
