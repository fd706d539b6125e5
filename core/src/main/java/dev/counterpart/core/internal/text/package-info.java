/** .NET's spellings of values, and the wording of errors about them. */
package dev.counterpart.core.internal.text;
