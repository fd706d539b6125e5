package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlElement;
import dev.counterpart.core.model.Annotated;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** JAXB's annotations share their names with ours, and an IDE readily imports the wrong one. */
final class JaxbCheck {
  private static final String OUR_PACKAGE = XmlElement.class.getPackageName();

  private JaxbCheck() {}

  /** Returns the fault of a JAXB annotation with none of ours beside it, or null. */
  static @Nullable String fault(Annotated part) {
    if (hasOurs(part)) {
      return null;
    }
    for (Annotation annotation : part.annotations()) {
      String name = annotation.annotationType().getName();
      if (name.startsWith("jakarta.xml.bind.") || name.startsWith("javax.xml.bind.")) {
        return "@"
            + name
            + " is JAXB's, and has no effect here; import its twin from "
            + OUR_PACKAGE
            + ", or put that beside it";
      }
    }
    return null;
  }

  static boolean hasOurs(Annotated part) {
    return part.annotations().stream()
        .anyMatch(annotation -> annotation.annotationType().getPackageName().equals(OUR_PACKAGE));
  }
}
