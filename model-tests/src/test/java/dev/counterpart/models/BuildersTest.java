package dev.counterpart.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import dev.counterpart.models.lombok.LombokModels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

class BuildersTest {
  static final class Handwritten {
    private final String host;
    private final int port;

    private Handwritten(Builder builder) {
      host = builder.host;
      port = builder.port;
    }

    public static Builder newBuilder() {
      return new Builder();
    }

    public String getHost() {
      return host;
    }

    public int getPort() {
      return port;
    }

    static final class Builder {
      private String host;
      private int port = 80;

      Builder withHost(String value) {
        host = value;
        return this;
      }

      Builder setPort(int value) {
        if (value < 0) {
          throw new IllegalArgumentException("negative port");
        }
        port = value;
        return this;
      }

      Handwritten build() {
        return new Handwritten(this);
      }
    }
  }

  private static List<Object> values() {
    var bean = new LombokModels.Bean();
    bean.setName("a");
    bean.setActive(true);
    bean.setTags(new ArrayList<>(List.of("x")));
    return List.of(
        bean,
        LombokModels.Order.builder().id(1).customer("Ada").line("pen").line("ink").build(),
        LombokModels.Plain.builder().id(2).name("b").build(),
        LombokModels.Truck.builder().wheels(6).load(1.5).build());
  }

  @ParameterizedTest
  @EnumSource
  void lombokClassesRoundTrip(Format format) {
    for (Object value : values()) {
      assertThat((Object) format.roundTrip(value.getClass(), value)).isEqualTo(value);
      format.of(value.getClass()).memberReport().requireComplete();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHandwrittenBuilderIsFound(Format format) {
    Handwritten value = Handwritten.newBuilder().withHost("a").setPort(8).build();
    assertThat(format.roundTrip(Handwritten.class, value))
        .usingRecursiveComparison()
        .isEqualTo(value);
  }

  @Test
  void theJacksonPresetWritesWhatDatabindDoes() {
    JsonMapper databind = JsonMapper.builder().build();
    for (Object value : values()) {
      if (!(value instanceof LombokModels.Plain)) {
        assertThat(Serializer.toJson(value, JsonOptions.JACKSON))
            .isEqualTo(databind.writeValueAsString(value));
      }
    }
  }

  @Test
  void anAbsentMemberHasTheBuildersDefault() {
    assertThat(Serializer.fromJson("{\"id\":1}", LombokModels.Order.class))
        .isEqualTo(LombokModels.Order.builder().id(1).build());
    assertThat(Serializer.fromJson("{}", Handwritten.class).getPort()).isEqualTo(80);
  }

  @Test
  void aValueThatTheBuilderRefusesIsAnError() {
    assertThatThrownBy(() -> Serializer.fromJson("{\"port\":-1}", Handwritten.class))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("negative port");
  }
}
