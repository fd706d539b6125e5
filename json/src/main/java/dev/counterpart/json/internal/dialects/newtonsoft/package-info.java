/** The dialect of Newtonsoft's Json.NET. */
@NullMarked
package dev.counterpart.json.internal.dialects.newtonsoft;

import org.jspecify.annotations.NullMarked;
