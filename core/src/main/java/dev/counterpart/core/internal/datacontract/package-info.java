/**
 * The rules that every data-contract encoding shares: names, members and their order, known types.
 */
package dev.counterpart.core.internal.datacontract;
