package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.rules.Hierarchy.Placement;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.versions.JacksonBridge;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Hierarchy} from {@code @JsonTypeInfo} and {@code @JsonSubTypes}. */
final class JacksonHierarchy {
  private final Hierarchy hierarchy;
  private final JsonTypeInfo info;
  private final Set<Class<?>> visited = new HashSet<>();

  private JacksonHierarchy(Hierarchy hierarchy, JsonTypeInfo info) {
    this.hierarchy = hierarchy;
    this.info = info;
  }

  /** Returns a type's own {@code @JsonTypeInfo}, unless one of our annotations takes its place. */
  static @Nullable JsonTypeInfo declaredOn(ObjectContract base) {
    return OwnHierarchy.isAnnotated(base) ? null : base.annotation(JsonTypeInfo.class);
  }

  /** Returns the name of a discriminator that is not {@code visible} to a member, or null. */
  static @Nullable String hiddenProperty(ObjectContract contract) {
    for (ObjectContract base : contract.lineage()) {
      JsonTypeInfo info = declaredOn(base);
      if (info != null) {
        boolean inObject =
            info.include() == JsonTypeInfo.As.PROPERTY
                || info.include() == JsonTypeInfo.As.EXISTING_PROPERTY;
        return isByName(info) && inObject && !info.visible() ? propertyOf(info) : null;
      }
    }
    return null;
  }

  static Hierarchy fill(Hierarchy hierarchy, JsonTypeInfo info) {
    var reader = new JacksonHierarchy(hierarchy, info);
    if (isByName(info)) {
      reader.place();
      reader.findSubtypes();
    } else {
      String reason =
          info.use() == JsonTypeInfo.Id.DEDUCTION ? "" : ", since a document never names a class";
      reader.refuse("use = " + info.use(), reason + "; use NAME, with @JsonSubTypes");
    }
    return hierarchy;
  }

  private static boolean isByName(JsonTypeInfo info) {
    return info.use() == JsonTypeInfo.Id.NAME || JacksonBridge.usesSimpleName(info);
  }

  private static String propertyOf(JsonTypeInfo info) {
    return info.property().isEmpty() ? info.use().getDefaultPropertyName() : info.property();
  }

  private void place() {
    switch (info.include()) {
      case PROPERTY -> hierarchy.placement = Placement.PROPERTY;
      case EXISTING_PROPERTY -> hierarchy.placement = Placement.EXISTING_PROPERTY;
      case WRAPPER_OBJECT -> hierarchy.placement = Placement.WRAPPER_OBJECT;
      case WRAPPER_ARRAY -> hierarchy.placement = Placement.WRAPPER_ARRAY;
      default ->
          refuse("include = " + info.include(), "; use PROPERTY, EXISTING_PROPERTY or a wrapper");
    }
    if (hierarchy.isWrapped() && (info.visible() || JacksonBridge.omitsIdOfDefaultImpl(info))) {
      refuse(
          info.visible() ? "visible = true" : "writeTypeIdForDefaultImpl = FALSE",
          " with a wrapper; remove it, or use PROPERTY");
    }
    hierarchy.property = new Name(propertyOf(info));
    hierarchy.outOfOrder = true;
    hierarchy.isAlsoMember = true;
    hierarchy.readsUnnamed &=
        JacksonBridge.allowsSubtypesWithoutId(info) && !hierarchy.declared.has(JsonTypeInfo.class);
  }

  private void findSubtypes() {
    if (info.defaultImpl() == Void.class) {
      refuse("defaultImpl = Void.class", ", since it drops values; name a subtype to read them as");
    } else if (info.defaultImpl() != JsonTypeInfo.class) {
      hierarchy.setFallback(info.defaultImpl());
    }
    for (ObjectContract listing : hierarchy.declared.lineage()) {
      addListedBy(listing);
    }
    // Jackson names any class that it is given, listed or not.
    List<DataType> unlisted = new ArrayList<>(hierarchy.base.knownTypes());
    unlisted.add(hierarchy.declared.type());
    if (hierarchy.fallback != null) {
      unlisted.add(hierarchy.fallback);
    }
    for (ObjectContract subtype : hierarchy.concrete(unlisted)) {
      hierarchy.addUnlisted(subtype.type().rawClass(), nameOf(subtype));
    }
    if (hierarchy.subtypes.isEmpty()) {
      hierarchy.faults.add(
          hierarchy.base
              + " has @JsonTypeInfo, but no subtypes; list them in @JsonSubTypes, or with the option derivedType");
    }
  }

  private void addListedBy(ObjectContract listing) {
    Class<?> raw = listing.type().rawClass();
    JsonSubTypes listed = listing.annotation(JsonSubTypes.class);
    if (listed == null
        || !hierarchy.base.type().rawClass().isAssignableFrom(raw)
        || !visited.add(raw)) {
      return;
    }
    for (JsonSubTypes.Type entry : listed.value()) {
      ObjectContract subtype = ObjectContract.viewOf(hierarchy.base.type().subtype(entry.value()));
      List<Object> names = new ArrayList<>();
      if (!entry.name().isEmpty()) {
        names.add(entry.name());
      }
      names.addAll(List.of(entry.names()));
      if (names.isEmpty() || subtype.has(JsonTypeName.class)) {
        names.add(nameOf(subtype));
      }
      if (!subtype.isAbstract() || !Creators.marked(subtype).isEmpty()) {
        hierarchy.add(entry.value(), names);
      }
      addListedBy(subtype);
    }
  }

  private String nameOf(ObjectContract subtype) {
    JsonTypeName given = Annotations.inherited(subtype, JsonTypeName.class);
    if (given != null && !given.value().isEmpty()) {
      return given.value();
    }
    Class<?> raw = subtype.type().rawClass();
    return JacksonBridge.usesSimpleName(info)
        ? raw.getSimpleName()
        : raw.getName().substring(raw.getName().lastIndexOf('.') + 1);
  }

  private void refuse(String setting, String remedy) {
    hierarchy.faults.add("@JsonTypeInfo(" + setting + ") is not honoured" + remedy);
  }
}
