package twins.records_twin_structs_and_classes;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.TypeToken;
import java.util.List;

@RuntimeSerializable
record Point(int x, String[] labels) {}

@RuntimeSerializable
record Pen(int width) {}

@RuntimeSerializable
record Line(Point start, Point[] bends, Pen pen, Pen samePen) {}

public class Twin {
  public static final TypeToken<Line> ROOT = new TypeToken<>() {};

  /** There a record has an id, which .NET refuses on a struct. */
  public static final List<String> READ_ONLY = List.of("netdcs.xml");

  public static Object value() {
    var pen = new Pen(2);
    return new Line(new Point(1, new String[] {"a"}), new Point[] {new Point(2, null)}, pen, pen);
  }
}
