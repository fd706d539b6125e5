package dev.counterpart.json.internal.dialects.jackson;

import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.codec.PropertyOrder;
import dev.counterpart.json.internal.rules.Constructors;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Gson's rules for members: the fields alone, in their order. Values are written as databind writes
 * them.
 */
final class GsonDialect extends JacksonDialect {
  @Override
  public String nameOf(Member member) {
    return member.javaName();
  }

  @Override
  public List<String> otherNamesOf(Member member) {
    return List.of();
  }

  @Override
  public boolean exposes(Member member) {
    return false;
  }

  @Override
  public boolean isTransient(Member member) {
    return member.isTransient();
  }

  @Override
  public boolean readsThroughAnyPart() {
    return false;
  }

  @Override
  public List<List<Operation>> constructorPreferences(Constructors candidates) {
    return List.of(
        candidates.withAnnotatedParameters(),
        candidates.withoutParameters(),
        candidates.withConstructorProperties(),
        candidates.withParameters(),
        candidates.publicWithParameters());
  }

  @Override
  public Comparator<PropertyOrder.Facts> propertyOrder(boolean alphabetic) {
    return alphabetic ? PropertyOrder.BY_NAME : PropertyOrder.MOST_DERIVED_FIRST;
  }

  @Override
  public Function<EnumContract.Constant, String> enumNames() {
    return constant -> constant.value().name();
  }
}
