/** Data contracts for the parts of a service that CXF's own front ends describe. */
package dev.counterpart.wcf.internal.databinding;
