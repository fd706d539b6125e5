package dev.counterpart.wcf.internal.metadata;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import org.jspecify.annotations.Nullable;

/** The WSDL of a host, as one document with the names and policies that .NET's tools look for. */
public final class Wsdl {
  private final ServiceDescription contract;
  private final WcfBinding binding;

  /** Made on the first request, since most hosts never get one. */
  private @Nullable WsdlDocument document;

  public Wsdl(ServiceDescription contract, WcfBinding binding) {
    this.contract = contract;
    this.binding = binding;
  }

  /**
   * Returns the text, with the address at which the caller reached the host.
   *
   * @throws InvalidContractException if two different things have one name
   */
  public synchronized String at(String address) {
    if (document == null) {
      document = new WsdlDocument(contract, binding);
    }
    return document.textAt(address);
  }
}
