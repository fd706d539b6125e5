import org.jspecify.annotations.NullMarked;

/** Clients and hosts of WCF and ASMX services, on Apache CXF. */
@NullMarked
@SuppressWarnings("requires-transitive-automatic") // CXF's jars have stable names, but no modules.
module dev.counterpart.wcf {
  requires transitive dev.counterpart.xml;
  requires transitive org.apache.cxf.core;
  requires jakarta.activation;
  requires org.apache.cxf.binding.soap;
  requires org.apache.cxf.transport.http;
  requires org.apache.cxf.ws.addr;
  requires static org.apache.cxf.transport.http.jetty;

  exports dev.counterpart.wcf;
}
