package twins.null_members_are_written;

import dev.counterpart.annotations.Flags;
import dev.counterpart.core.TypeToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@Flags
enum ParcelKind {
  SMALL,
  LARGE,
  DEEP_BLUE,
  ADMIN
}

class Ticket {
  public List<Optional<UUID>> extra;
  public Map<Integer, Short> last;
  public Double html5Body;

  public Ticket() {}
}

public class Twin {
  public static final TypeToken<Ticket> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ticket v1 = new Ticket();
    List<Optional<UUID>> v2 = new ArrayList<>();
    v1.extra = v2;
    v1.last = null;
    v1.html5Body = null;
    return v1;
  }
}
