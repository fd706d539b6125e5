import org.jspecify.annotations.NullMarked;

/** Counterpart's JSON and data-contract XML as Spring's HTTP message converters. */
@NullMarked
module dev.counterpart.spring {
  requires transitive dev.counterpart.json;
  requires dev.counterpart.xml;
  requires spring.core;
  requires spring.web;

  exports dev.counterpart.spring;

  opens dev.counterpart.spring to
      spring.beans,
      spring.core,
      spring.web;
}
