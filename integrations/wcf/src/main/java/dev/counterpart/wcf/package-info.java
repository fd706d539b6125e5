/**
 * Calls WCF and ASMX services with {@link dev.counterpart.wcf.WcfClient}, and replaces them with
 * {@link dev.counterpart.wcf.WcfHost}.
 */
package dev.counterpart.wcf;
