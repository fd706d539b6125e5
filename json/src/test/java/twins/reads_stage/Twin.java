package twins.reads_stage;

import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.JsonStringEnumConverter;

@JsonConverter(JsonStringEnumConverter.class)
enum Stage {
  NOT_STARTED,
  IN_PROGRESS
}

public class Twin {
  public static final TypeToken<Stage> ROOT = new TypeToken<>() {};
}
