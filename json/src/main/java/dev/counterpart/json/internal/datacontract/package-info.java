/** The walker that takes data contracts to and from JSON. */
package dev.counterpart.json.internal.datacontract;
