/** What NetDataContractSerializer adds to data-contract XML. */
package dev.counterpart.formatters.internal.netdcs;
