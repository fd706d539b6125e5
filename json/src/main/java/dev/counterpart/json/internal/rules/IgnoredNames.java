package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.counterpart.core.model.ObjectContract;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that Jackson's annotations on a type, or on the member that holds it, leave out. */
public final class IgnoredNames {
  private final List<JsonIgnoreProperties> marks = new ArrayList<>();
  private final @Nullable String hiddenDiscriminator;

  /** Whether a name in an annotation may be the Java one, since JSON's is spelled as in C#. */
  private final boolean takesJavaNames;

  /**
   * @param byHolder what the member that holds the object says, or null
   */
  public IgnoredNames(
      ObjectContract contract, @Nullable JsonIgnoreProperties byHolder, Settings settings) {
    JsonIgnoreProperties own = Annotations.inherited(contract, JsonIgnoreProperties.class);
    if (own != null) {
      marks.add(own);
    }
    if (byHolder != null) {
      marks.add(byHolder);
    }
    this.hiddenDiscriminator = JacksonHierarchy.hiddenProperty(contract);
    this.takesJavaNames = settings.conventions.allowsJavaNames();
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (JsonIgnoreProperties mark : marks) {
      names.addAll(List.of(mark.value()));
    }
    return names;
  }

  public boolean allowsUnknown() {
    for (JsonIgnoreProperties mark : marks) {
      if (mark.ignoreUnknown()) {
        return true;
      }
    }
    return false;
  }

  public boolean allowsWriting(Claim claim) {
    for (JsonIgnoreProperties mark : marks) {
      if (!mark.allowGetters() && lists(mark, claim)) {
        return false;
      }
    }
    return true;
  }

  public boolean allowsReading(Claim claim) {
    for (JsonIgnoreProperties mark : marks) {
      if (!mark.allowSetters() && lists(mark, claim)) {
        return false;
      }
    }
    return !claim.name().equals(hiddenDiscriminator);
  }

  private boolean lists(JsonIgnoreProperties mark, Claim claim) {
    List<String> names = List.of(mark.value());
    MemberRules.Access access = claim.access();
    return names.contains(claim.name())
        || (takesJavaNames && access != null && names.contains(access.member().beanName()));
  }
}
