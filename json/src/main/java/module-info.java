import org.jspecify.annotations.NullMarked;

/** JSON as System.Text.Json and DataContractJsonSerializer write it. */
@NullMarked
module dev.counterpart.json {
  requires transitive dev.counterpart.core;
  requires tools.jackson.core;

  exports dev.counterpart.json;
}
