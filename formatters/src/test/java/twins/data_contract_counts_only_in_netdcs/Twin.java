package twins.data_contract_counts_only_in_netdcs;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;

@RuntimeSerializable
@DataContract(name = "Client", namespace = "urn:crm")
class Customer {
  @DataMember(name = "FullName")
  String name = "Ann";

  @DataMember(name = "visits")
  int visits = 2;
}

public class Twin {
  public static final TypeToken<Customer> ROOT = new TypeToken<>() {};

  public static Object value() {
    return new Customer();
  }
}
