/** XML as text, through Woodstox or the caller's own StAX reader or writer. */
package dev.counterpart.xml.internal.text;
