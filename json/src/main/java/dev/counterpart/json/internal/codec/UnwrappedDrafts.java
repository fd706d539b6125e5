package dev.counterpart.json.internal.codec;

import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.ArrayList;
import java.util.List;

/**
 * The objects that are being read from among one holder's properties. As in databind, each is made
 * even if none of its properties comes.
 */
final class UnwrappedDrafts {
  private record Part(int slot, ObjectCodec codec, Draft draft, UnwrappedDrafts inner) {}

  private final List<Part> parts = new ArrayList<>();

  UnwrappedDrafts(ObjectCodec holder) {
    for (int slot = 0; slot < holder.properties.length; slot++) {
      Property property = holder.properties[slot];
      if (property.unwrapped != null && property.use == Property.Use.SET) {
        ObjectCodec codec = property.unwrapped.codec;
        parts.add(new Part(slot, codec, codec.startDraft(), new UnwrappedDrafts(codec)));
      }
    }
  }

  /** Reads the value after a name and returns true, if one of the objects has that property. */
  boolean read(TokenReader in, String name) {
    for (Part part : parts) {
      int slot = part.codec.find(name, null);
      if (slot >= 0) {
        part.codec.readProperty(in, part.draft, slot, name);
        return true;
      }
      if (part.inner.read(in, name)) {
        return true;
      }
    }
    return false;
  }

  /** Builds the objects, and gives them to their holder. */
  void finish(Draft holder) {
    for (Part part : parts) {
      part.inner.finish(part.draft);
      holder.mark(part.slot);
      holder.set(part.slot, part.draft.finish());
    }
  }
}
