/** What differs between the versions of Jackson that applications bring. */
package dev.counterpart.json.internal.versions;
