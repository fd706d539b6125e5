package twins.lists_and_sets_are_sequences;

import dev.counterpart.core.TypeToken;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

class Ticket {
  public Set<String> id;
  public List<List<Duration>> count;
  public List<Boolean> alpha;

  public Ticket() {}
}

public class Twin {
  public static final TypeToken<Ticket> ROOT = new TypeToken<>() {};

  public static Object value() {
    Ticket v1 = new Ticket();
    Set<String> v2 = new LinkedHashSet<>();
    v2.add("Ski Trip");
    v1.id = v2;
    List<Duration> v3 = new ArrayList<>();
    v3.add(Duration.ofDays(1));
    v3.add(Duration.ZERO);
    List<List<Duration>> v4 = new ArrayList<>();
    v4.add(v3);
    v1.count = v4;
    List<Boolean> v5 = new ArrayList<>();
    v5.add(true);
    v5.add(true);
    v1.alpha = v5;
    return v1;
  }
}
