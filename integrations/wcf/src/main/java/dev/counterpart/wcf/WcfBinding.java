package dev.counterpart.wcf;

/** How messages travel. A client and its service must use the same binding. */
public enum WcfBinding {
  /** SOAP 1.1 as text: WCF's {@code basicHttpBinding}, and ASMX. */
  BASIC_HTTP,

  /** SOAP 1.2 as text, with WS-Addressing: {@code wsHttpBinding} with no message security. */
  WS_HTTP,

  /** SOAP 1.2 in binary XML, with WS-Addressing: {@code binaryMessageEncoding} over HTTP. */
  BINARY_HTTP,

  /** SOAP 1.1 with large byte arrays as attachments: {@code basicHttpBinding} with MTOM. */
  MTOM
}
