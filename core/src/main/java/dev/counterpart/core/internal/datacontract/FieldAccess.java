package dev.counterpart.core.internal.datacontract;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** How visible the field of a member's twin is, which decides its name in a subclass's document. */
public enum FieldAccess {
  PRIVATE,
  /** Protected, or of the package. */
  SHARED,
  PUBLIC;

  /** An auto-property's field is private. Any other is taken to be as visible as the Java field. */
  public static FieldAccess of(DataField field) {
    int modifiers = Modifier.PRIVATE;
    for (Field declared : field.member().declaringClass().getDeclaredFields()) {
      modifiers =
          declared.getName().equals(field.plainName()) ? declared.getModifiers() : modifiers;
    }
    return Modifier.isPrivate(modifiers) ? PRIVATE : Modifier.isPublic(modifiers) ? PUBLIC : SHARED;
  }
}
