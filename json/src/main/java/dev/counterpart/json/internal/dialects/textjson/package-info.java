/** The JSON of .NET's System.Text.Json. */
package dev.counterpart.json.internal.dialects.textjson;
