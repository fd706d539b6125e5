package twins.custom_serializable_lists_its_values;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.TypeToken;

@RuntimeSerializable
class Reading implements CustomSerializable {
  long count = 3;
  String unit = "kWh";
  Reading earlier;

  Reading() {}

  private Reading(SerializationInfo info) {
    count = info.getValue("n", Long.class);
    unit = info.getValue("unit of measure", String.class);
    earlier = info.getValue("earlier", Reading.class);
  }

  @Override
  public void getObjectData(SerializationInfo info) {
    info.addValue("n", count);
    info.addValue("unit of measure", unit);
    info.addValue("earlier", earlier);
  }
}

public class Twin {
  public static final TypeToken<Reading> ROOT = new TypeToken<>() {};

  public static Object value() {
    var reading = new Reading();
    reading.count = 4;
    reading.earlier = new Reading();
    return reading;
  }
}
