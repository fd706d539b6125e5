import org.jspecify.annotations.NullMarked;

/** Data-contract XML, as text and in .NET's binary encoding. */
@NullMarked
module dev.counterpart.xml {
  requires transitive dev.counterpart.core;
  requires com.ctc.wstx;
  requires org.codehaus.stax2;

  exports dev.counterpart.xml;

  provides dev.counterpart.core.internal.datacontract.XmlFragments with
      dev.counterpart.xml.internal.datacontract.TextFragments;
}
