import org.jspecify.annotations.NullMarked;

/** The type model and the rules that Counterpart's formats share. */
@NullMarked
@SuppressWarnings("module") // The formats are compiled after this module.
module dev.counterpart.core {
  requires transitive dev.counterpart.annotations;
  requires transitive com.fasterxml.jackson.annotation;
  requires transitive java.xml;
  requires transitive org.jspecify;
  requires jdk.unsupported;
  requires static java.sql;

  exports dev.counterpart.core;
  exports dev.counterpart.core.model;
  exports dev.counterpart.core.internal.cache to
      dev.counterpart.json,
      dev.counterpart.spring,
      dev.counterpart.xml;
  exports dev.counterpart.core.internal.clr to
      dev.counterpart.formatters,
      dev.counterpart.json;
  exports dev.counterpart.core.internal.datacontract to
      dev.counterpart.formatters,
      dev.counterpart.json,
      dev.counterpart.xml;
  exports dev.counterpart.core.internal.io to
      dev.counterpart.formatters,
      dev.counterpart.json,
      dev.counterpart.xml;
  exports dev.counterpart.core.internal.plan to
      dev.counterpart.formatters,
      dev.counterpart.json,
      dev.counterpart.xml;
  exports dev.counterpart.core.internal.text to
      dev.counterpart.formatters,
      dev.counterpart.json,
      dev.counterpart.xml;

  uses dev.counterpart.core.KnownTypeProvider;
  uses dev.counterpart.core.internal.datacontract.TableRows;
  uses dev.counterpart.core.internal.datacontract.XmlFragments;
}
