package twins.public_fields_are_members;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.core.TypeToken;

class Voyage {
  public String payload;
  @JsonIgnore @IgnoreDataMember public String skippedKey1;
  public long flags2;

  public Voyage() {}
}

public class Twin {
  public static final TypeToken<Voyage> ROOT = new TypeToken<>() {};

  public static Object value() {
    Voyage v1 = new Voyage();
    v1.payload = "café Größe";
    v1.skippedKey1 = "";
    v1.flags2 = -4588650086386346739L;
    return v1;
  }
}
