package dev.counterpart.spring;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.json.JsonOptions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;

class NullArgumentsTest {
  private static void assertNames(String parameter, ThrowingCallable call) {
    assertThatNullPointerException().isThrownBy(call).withMessage(parameter);
  }

  @Test
  void constructorsAndCodecsNameTheParameter() {
    assertNames("options", () -> new JsonMessageConverter(null));
    assertNames("settings", () -> new DataContractMessageConverter(null));
    assertNames("options", () -> new ReactiveCodecs(null, DataContractSettings.DEFAULT));
    assertNames("settings", () -> new ReactiveCodecs(JsonOptions.WEB, null));
    assertNames("configurer", () -> new ReactiveCodecs().register(null));
  }

  @Test
  void theConvertersMethodsNameTheParameter() {
    var converter = new JsonMessageConverter();

    assertNames("type", () -> converter.canRead(null, null));
    assertNames("type", () -> converter.canWrite(null, null));
    assertNames("valueClass", () -> converter.canWrite(null, null, null));
    assertNames("type", () -> converter.getSupportedMediaTypes(null));
    assertNames("type", () -> converter.read(null, new MockHttpInputMessage(new byte[0])));
    assertNames("message", () -> converter.read(Object.class, null));
    assertNames("value", () -> converter.write(null, null, new MockHttpOutputMessage()));
  }
}
