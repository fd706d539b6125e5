package dev.counterpart.core.model;

import java.lang.annotation.Annotation;
import java.util.List;

/** The annotations of something that has no class of its own in the model. */
final class Annotations implements Annotated {
  private final List<Annotation> annotations;

  Annotations(List<Annotation> annotations) {
    this.annotations = annotations;
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }
}
