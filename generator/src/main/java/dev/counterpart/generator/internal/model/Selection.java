package dev.counterpart.generator.internal.model;

import dev.counterpart.generator.GeneratorException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the root types, and follows what they reach. */
public final class Selection {
  /** The attributes whose types may stand in a document. A converter's type, for one, may not. */
  private static final Set<String> NAMING_DATA =
      Set.of(
          AttributeNames.KNOWN_TYPE,
          AttributeNames.XML_INCLUDE,
          AttributeNames.XML_ELEMENT,
          AttributeNames.XML_ARRAY_ITEM,
          AttributeNames.XML_TEXT,
          AttributeNames.JSON + "JsonDerivedType");

  private final List<TypeSource> sources;
  private final Map<ClrTypeName, TypeDef> selected = new HashMap<>();
  private final Map<ClrTypeName, String> missing = new HashMap<>();
  private final Map<ClrTypeName, TypeRef> replaced = new HashMap<>();
  private final List<TypeDef> leftOut = new ArrayList<>();
  private final Deque<TypeDef> pending = new ArrayDeque<>();

  private Selection(List<TypeSource> sources) {
    this.sources = sources;
  }

  /**
   * Returns the types that match the patterns, or with none, every public data type; and in both
   * cases, all that those reach.
   */
  public static Model select(List<TypeSource> sources, List<String> globs) {
    var selection = new Selection(sources);
    List<ClrTypeName> declared =
        sources.stream().flatMap(each -> each.declared().stream()).toList();
    if (globs.isEmpty() && !selection.addRoots(declared, false)) {
      throw new GeneratorException(
          "the input has no public data type; to generate other types, name them with --types");
    }
    for (String glob : globs) {
      Pattern pattern = compile(glob);
      List<ClrTypeName> matches = declared.stream().filter(name -> matches(pattern, name)).toList();
      if (!selection.addRoots(matches, !glob.contains("*") && !glob.contains("?"))) {
        throw new GeneratorException(
            "no data type matches \""
                + glob
                + "\"; a pattern is matched against full .NET names, such as "
                + (declared.isEmpty() ? "Shop.Order" : declared.get(0)));
      }
    }
    selection.follow();
    return new Model(
        selection.selected.values(), selection.missing, selection.replaced, selection.leftOut);
  }

  /** A type that is named in full is taken even if it is not public, or does not look like data. */
  private boolean addRoots(List<ClrTypeName> names, boolean namedInFull) {
    boolean added = false;
    for (ClrTypeName name : names) {
      TypeDef type = find(name);
      if (type == null || !(namedInFull || type.is(TypeDef.Trait.PUBLIC))) {
        continue;
      }
      if (Roles.isServiceContract(type)) {
        leftOut.add(type);
        typesIn(type, true).flatMap(TypeRef::namedTypes).forEach(each -> reach(each.name()));
        added |= !pending.isEmpty();
      } else if (namedInFull || Roles.isData(type, this::find) || Roles.isActor(type, this::find)) {
        reach(name);
        added |= selected.containsKey(name);
      }
    }
    return added;
  }

  private void follow() {
    while (!pending.isEmpty()) {
      TypeDef type = pending.remove();
      typesIn(type, Roles.isActor(type, this::find))
          .flatMap(TypeRef::namedTypes)
          .forEach(each -> reach(each.name()));
    }
  }

  private Stream<TypeRef> typesIn(TypeDef type, boolean isRemote) {
    List<TypeRef> types = new ArrayList<>();
    types.addAll(Stream.ofNullable(type.base()).toList());
    types.addAll(Stream.ofNullable(CollectionTypes.declaredBy(type)).toList());
    type.members().forEach(member -> types.add(member.type()));
    Stream.<Attributed>concat(Stream.of(type), type.members().stream())
        .flatMap(each -> each.attributes().stream())
        .filter(attribute -> NAMING_DATA.contains(attribute.type()))
        .flatMap(Attribute::types)
        .forEach(types::add);
    if (isRemote) {
      types.addAll(type.interfaces());
      type.operations().stream().flatMap(Operation::types).forEach(types::add);
    }
    return types.stream();
  }

  private void reach(ClrTypeName name) {
    if (selected.containsKey(name)) {
      return;
    }
    TypeDef type = find(name);
    if (type == null) {
      sources.stream()
          .flatMap(source -> Stream.ofNullable(source.homeOf(name)))
          .findFirst()
          .ifPresent(home -> missing.put(name, home));
      return;
    }
    TypeRef replacement = Roles.replacementFor(type, this::find);
    if (replacement != null) {
      replaced.put(name, replacement);
    } else {
      selected.put(name, type);
      pending.add(type);
    }
  }

  private @Nullable TypeDef find(ClrTypeName name) {
    for (TypeSource source : sources) {
      TypeDef type = source.find(name);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  private static boolean matches(Pattern pattern, ClrTypeName name) {
    return pattern.matcher(name.toString()).matches() || pattern.matcher(name.fullName()).matches();
  }

  private static Pattern compile(String glob) {
    return Pattern.compile(
        Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"), Pattern.DOTALL);
  }
}
