import org.jspecify.annotations.NullMarked;

/** Data-contract XML as text and in .NET's binary encoding, XmlSerializer, and XML Schema. */
@NullMarked
@SuppressWarnings(
    "module") // The formatters and the WCF integration are compiled after this module.
module dev.counterpart.xml {
  requires transitive dev.counterpart.core;
  requires com.ctc.wstx;
  requires org.codehaus.stax2;

  exports dev.counterpart.xml;
  exports dev.counterpart.xml.data;
  exports dev.counterpart.xml.internal.binary to
      dev.counterpart.formatters;
  exports dev.counterpart.xml.internal.datacontract to
      dev.counterpart.formatters;
  exports dev.counterpart.xml.internal.schema to
      dev.counterpart.wcf;
  exports dev.counterpart.xml.internal.stax to
      dev.counterpart.wcf;
  exports dev.counterpart.xml.internal.text to
      dev.counterpart.formatters;
  exports dev.counterpart.xml.internal.tokens to
      dev.counterpart.formatters,
      dev.counterpart.wcf;

  provides dev.counterpart.core.internal.datacontract.TableRows with
      dev.counterpart.xml.internal.tablerows.DataTableRows;
  provides dev.counterpart.core.internal.datacontract.XmlFragments with
      dev.counterpart.xml.internal.datacontract.TextFragments;
}
