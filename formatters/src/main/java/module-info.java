import org.jspecify.annotations.NullMarked;

/** The data of .NET's BinaryFormatter, SoapFormatter and NetDataContractSerializer. */
@NullMarked
module dev.counterpart.formatters {
  requires transitive dev.counterpart.core;
  requires dev.counterpart.xml;

  exports dev.counterpart.formatters;
}
