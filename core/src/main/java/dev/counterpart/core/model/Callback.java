package dev.counterpart.core.model;

import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.annotations.OnSerialized;
import dev.counterpart.annotations.OnSerializing;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** The moments at which a type's own methods are called. */
public enum Callback {
  /** Before an object is written. */
  SERIALIZING(OnSerializing.class),
  /** After an object is written. */
  SERIALIZED(OnSerialized.class),
  /** Once an object exists, before its members are set. */
  DESERIALIZING(OnDeserializing.class),
  /** After an object's members are set. */
  DESERIALIZED(OnDeserialized.class);

  final Class<? extends Annotation> annotation;

  Callback(Class<? extends Annotation> annotation) {
    this.annotation = annotation;
  }

  static @Nullable Callback of(Annotation annotation) {
    for (Callback callback : values()) {
      if (callback.annotation.isInstance(annotation)) {
        return callback;
      }
    }
    return null;
  }
}
