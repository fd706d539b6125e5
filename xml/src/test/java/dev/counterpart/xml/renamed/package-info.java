@dev.counterpart.annotations.ContractNamespace("urn:billing")
package dev.counterpart.xml.renamed;
