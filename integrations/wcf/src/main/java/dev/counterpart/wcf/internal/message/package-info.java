/** The content of SOAP messages: bodies, headers, attachments and faults. */
package dev.counterpart.wcf.internal.message;
