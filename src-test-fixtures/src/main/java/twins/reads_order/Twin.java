package twins.reads_order;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.TypeToken;

@DataContract(namespace = "urn:s")
@KnownType(Rush.class)
@XmlRoot(namespace = "urn:s")
@XmlType(namespace = "urn:s")
@XmlInclude(Rush.class)
@JsonPolymorphic
@JsonDerivedType(value = Rush.class, name = "rush")
class Order {
  @DataMember public int count;
  @DataMember public String name;
  @DataMember public Order next;
  @DataMember public Integer size;

  public Order() {}
}

@DataContract(namespace = "urn:s")
@XmlType(namespace = "urn:s")
class Rush extends Order {
  @DataMember(isRequired = true)
  public boolean paid;

  public Rush() {}
}

public class Twin {
  public static final TypeToken<Order> ROOT = new TypeToken<>() {};
}
