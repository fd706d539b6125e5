/** What a client and a host share: CXF's model of the service, and the steps of each message. */
package dev.counterpart.wcf.internal.endpoint;
