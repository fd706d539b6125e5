package dev.counterpart.json.internal.rules;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.ObjectContract;
import java.lang.annotation.Annotation;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The strategies that {@code @JsonNaming} may name, spelled as databind spells them. */
final class DatabindNaming {
  private DatabindNaming() {}

  /**
   * Returns the strategy that a type names for its bean names, or null if it has no annotation.
   *
   * @throws InvalidContractException if the strategy is not one of databind's own
   */
  static @Nullable UnaryOperator<String> declaredBy(ObjectContract contract) {
    Annotation annotation = DatabindAnnotations.inherited(contract, "JsonNaming");
    if (annotation == null) {
      return null;
    }
    Class<?> strategy = (Class<?>) ForeignAnnotations.valueOf(annotation, "value");
    return switch (strategy.getName().contains(".jackson.databind.")
        ? strategy.getSimpleName()
        : "") {
      case "PropertyNamingStrategy", "LowerCamelCaseStrategy" -> UnaryOperator.identity();
      case "UpperCamelCaseStrategy" ->
          name -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
      case "LowerCaseStrategy" -> name -> name.toLowerCase(Locale.ROOT);
      case "SnakeCaseStrategy" -> DatabindNaming::snakeCase;
      case "UpperSnakeCaseStrategy" -> name -> snakeCase(name).toUpperCase(Locale.ROOT);
      case "KebabCaseStrategy" -> name -> separated(name, '-');
      case "LowerDotCaseStrategy" -> name -> separated(name, '.');
      default ->
          throw new InvalidContractException(
              "@JsonNaming is honoured only with databind's own strategies, which "
                  + strategy.getSimpleName()
                  + " is not; remove it, and set the option propertyNamingPolicy");
    };
  }

  /**
   * A run of capitals is one word together with the letters after it: theURLValue is the_urlvalue.
   */
  private static String snakeCase(String name) {
    return name.replaceFirst("^_", "")
        .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
        .toLowerCase(Locale.ROOT);
  }

  /** The last of a run of capitals starts the next word: theURLValue is the-url-value. */
  private static String separated(String name, char separator) {
    return name.replaceAll(
            "(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", String.valueOf(separator))
        .toLowerCase(Locale.ROOT);
  }
}
