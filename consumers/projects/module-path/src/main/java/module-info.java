module com.acme {
  requires dev.counterpart.json;
  requires dev.counterpart.xml;

  opens com.acme to
      dev.counterpart.core;
}
