package dev.counterpart.spring;

import dev.counterpart.core.DataContractSettings;

/**
 * Reads and writes {@code application/xml}, {@code text/xml} and {@code application/*+xml} as
 * DataContractSerializer does. The root element is that of the declared type. Strings, byte arrays
 * and resources are left to Spring's own converters.
 */
public final class DataContractMessageConverter extends BodyConverter {
  /** Makes a converter with the default settings. */
  public DataContractMessageConverter() {
    this(DataContractSettings.DEFAULT);
  }

  /**
   * Makes a converter with other settings.
   *
   * @throws NullPointerException if {@code settings} is null
   */
  public DataContractMessageConverter(DataContractSettings settings) {
    this(new XmlFormat(settings), ConverterScope.EVERYTHING);
  }

  DataContractMessageConverter(BodyFormat format, ConverterScope scope) {
    super(format, scope);
  }

  /** Leaves out {@code ProblemDetail} too, which is always sent as JSON. */
  @Override
  protected boolean supports(Class<?> type) {
    return format().supports(type);
  }
}
