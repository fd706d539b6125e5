import org.jspecify.annotations.NullMarked;

/** Counterpart's JSON and data-contract XML as Spring's HTTP message converters and codecs. */
@NullMarked
module dev.counterpart.spring {
  requires transitive dev.counterpart.json;
  requires dev.counterpart.xml;
  requires spring.core;
  requires static jakarta.servlet;
  requires static org.reactivestreams;
  requires static reactor.core;
  requires static spring.beans;
  requires static spring.boot;
  requires static spring.boot.autoconfigure;
  requires static spring.context;
  requires static spring.web;
  requires static spring.webflux;
  requires static spring.webmvc;

  exports dev.counterpart.spring;

  opens dev.counterpart.spring to
      spring.beans,
      spring.boot,
      spring.core,
      spring.web,
      spring.webflux;
}
