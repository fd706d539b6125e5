package dev.counterpart.core.model;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the model that carries annotations. */
public interface Annotated {
  /** Returns the annotations, with repeated and bundled ones taken out of their containers. */
  List<Annotation> annotations();

  /** Returns the first annotation of a type, or null. */
  default <A extends Annotation> @Nullable A annotation(Class<A> type) {
    for (Annotation annotation : annotations()) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  /** Returns all the annotations of a type. */
  default <A extends Annotation> List<A> annotations(Class<A> type) {
    List<A> found = new ArrayList<>();
    for (Annotation annotation : annotations()) {
      if (type.isInstance(annotation)) {
        found.add(type.cast(annotation));
      }
    }
    return found;
  }

  /** Returns whether there is an annotation of a type. */
  default boolean has(Class<? extends Annotation> type) {
    return annotation(type) != null;
  }
}
