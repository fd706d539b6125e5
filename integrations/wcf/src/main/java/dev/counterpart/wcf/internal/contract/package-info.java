/** What an annotated interface says about its messages. Nothing here knows CXF. */
package dev.counterpart.wcf.internal.contract;
