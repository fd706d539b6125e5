package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;

/** Reads the attributes and content of one object, in any order. */
final class StructReader {
  private final MappingReader reader;
  private final XmlInput in;
  private final StructMapping struct;
  private final MemberMapping[] members;
  private final Draft draft;

  /** By member, the collections whose items are scattered among the content. */
  private Repetition.@Nullable Builder @Nullable [] collections;

  /** By member, what was found in its place: an error unless the member itself turns up. */
  private @Nullable Map<Integer, SerializationException> nearMisses;

  private @Nullable StringBuilder text;
  private int last = -1;

  StructReader(MappingReader reader, StructMapping struct) {
    this.reader = reader;
    this.in = reader.in;
    this.struct = struct;
    this.members = struct.members;
    this.draft = struct.start();
  }

  Object read() {
    for (int i = 0; i < in.attributeCount(); i++) {
      try {
        readAttribute(i);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, in.attributeLocalName(i));
      }
    }
    while (struct.textMember < 0 ? in.nextElement() : nextElementAfterText()) {
      String name = in.localName();
      try {
        readElement(name);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    for (int i = 0; i < members.length; i++) {
      try {
        finish(i);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, members[i].step());
      }
    }
    return draft.build();
  }

  private void readAttribute(int at) {
    String name = in.attributeLocalName(at);
    String namespace = in.attributeNamespace(at);
    if (MappingReader.isMark(namespace, name)) {
      return;
    }
    for (StructMapping.Target target : struct.attributesNamed(name)) {
      Accessor attribute = target.accessor();
      if (reader.isIn(namespace, attribute.namespace()) && !draft.has(target.index())) {
        String value = in.attributeValue(at);
        if (members[target.index()].repetition == null) {
          accept(target.index(), attribute, parse(attribute, value));
          return;
        }
        collection(target.index());
        for (var items = new java.util.StringTokenizer(value); items.hasMoreTokens(); ) {
          accept(target.index(), attribute, parse(attribute, items.nextToken()));
        }
        return;
      }
      nearMiss(target, "the attribute", "it in " + Namespaces.describe(namespace));
    }
    for (StructMapping.Target target : struct.elementsNamed(name)) {
      nearMiss(
          target,
          "the element",
          "an attribute of that name; make it an element, or mark the member @XmlAttribute");
    }
    keepUnknownAttribute(new QName(namespace, name, in.attributePrefix(at)), in.attributeValue(at));
  }

  private void keepUnknownAttribute(QName name, String value) {
    BiConsumer<Class<?>, Attr> hook = reader.mappings.settings.onUnknownAttribute();
    if (struct.anyAttributeMember >= 0) {
      in.keep(1);
      collection(struct.anyAttributeMember).add(Map.entry(name, value));
    } else if (hook != null) {
      Attr attribute =
          DomElements.newDocument()
              .createAttributeNS(
                  name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI(),
                  name.getPrefix().isEmpty()
                      ? name.getLocalPart()
                      : name.getPrefix() + ":" + name.getLocalPart());
      attribute.setValue(value);
      hook.accept(struct.type().rawClass(), attribute);
    }
  }

  private void readElement(String name) {
    StructMapping.Target found = null;
    for (StructMapping.Target target : struct.elementsNamed(name)) {
      if (!reader.isIn(in.namespace(), target.accessor().namespace())) {
        nearMiss(
            target,
            "the element",
            "it in "
                + Namespaces.describe(in.namespace())
                + "; correct the document, or the namespace in the annotations");
      } else if (found == null
          || found.index() < last
          || (draft.has(found.index()) && members[found.index()].repetition == null)) {
        found = target;
      }
    }
    if (found != null) {
      int index = found.index();
      last = index;
      try {
        accept(index, found.accessor(), reader.read(found.accessor()));
      } catch (RuntimeException e) {
        throw members[index].repetition == null ? e : Fault.inItem(e, collection(index).count());
      }
      return;
    }
    for (StructMapping.Target target : struct.attributesNamed(name)) {
      nearMiss(
          target,
          "the attribute",
          "an element of that name; make it an attribute, or remove the member's @XmlAttribute");
    }
    int taker = wildcardFor(name);
    if (taker < 0) {
      reader.passUnknown(struct);
    } else {
      accept(taker, null, DomElements.read(in));
    }
  }

  /** A wildcard with a name comes before one without. */
  private int wildcardFor(String name) {
    int taker = -1;
    for (int i = 0; i < members.length; i++) {
      Content content = members[i].content;
      Content.Wildcard any = content == null ? null : content.any();
      if (any != null && any.takes(name, in.namespace()) && (taker < 0 || any.name() != null)) {
        taker = i;
      }
    }
    return taker;
  }

  /** Moves to the next element, giving the text on the way to its member. */
  private boolean nextElementAfterText() {
    text = text == null ? new StringBuilder() : text;
    int start = text.length();
    XmlInput.Token token;
    while ((token = in.next()) == XmlInput.Token.TEXT || token == XmlInput.Token.COMMENT) {
      in.checkLength(text.append(token == XmlInput.Token.TEXT ? in.text() : "").length());
    }
    // Among elements, white space alone is indentation.
    if ((struct.hasElements || token == XmlInput.Token.START) && text.substring(start).isBlank()) {
      text.setLength(start);
    }
    MemberMapping member = members[struct.textMember];
    if (!text.isEmpty() && (member.repetition != null || token == XmlInput.Token.END)) {
      Accessor accessor = Objects.requireNonNull(Objects.requireNonNull(member.content).text());
      try {
        accept(struct.textMember, accessor, parse(accessor, text.toString()));
      } catch (RuntimeException e) {
        throw Fault.inMember(e, member.step());
      }
      text.setLength(0);
    }
    return token == XmlInput.Token.START;
  }

  private Object parse(Accessor accessor, String value) {
    return accessor.value().fromHeld(accessor.simple().parse(value, in::resolve, reader.limits()));
  }

  private void accept(int index, @Nullable Accessor accessor, @Nullable Object value) {
    MemberMapping member = members[index];
    if (member.repetition != null) {
      collection(index).add(accessor == null ? value : accessor.value().wrap(value));
    } else if (!draft.mark(index)) {
      throw Errors.twice("member", member.step());
    } else {
      store(index, member.holder.wrap(value));
    }
  }

  private Repetition.Builder collection(int index) {
    collections = collections == null ? new Repetition.Builder[members.length] : collections;
    Repetition.Builder items = collections[index];
    if (items == null) {
      items = Objects.requireNonNull(members[index].repetition).start(reader);
      collections[index] = items;
      draft.mark(index);
    }
    return items;
  }

  private void finish(int index) {
    MemberMapping member = members[index];
    boolean present = draft.has(index);
    Repetition.Builder items = collections == null ? null : collections[index];
    SerializationException nearMiss = present || nearMisses == null ? null : nearMisses.get(index);
    if (nearMiss != null) {
      throw nearMiss;
    } else if (items != null) {
      store(index, member.holder.wrap(member.holder.fromHeld(items.build())));
    } else if (!present && !member.getOnly) {
      fillAbsent(index, member);
    }
    if (member.specified != null
        && (member.specified.canSet() || member.specified.isComponent())
        && draft.mark(members.length + index)) {
      draft.set(members.length + index, present);
    }
  }

  private void fillAbsent(int index, MemberMapping member) {
    Object value = member.defaultValue;
    Object owner = draft.instance();
    Accessor asText =
        member.content == null || member.repetition != null ? null : member.content.text();
    if (value == null
        && member.emptyIfAbsent != null
        && (owner == null || member.member.get(owner) == null)) {
      value = member.emptyIfAbsent.start(reader).build();
    } else if (asText != null
        && asText.mapping() instanceof EnumMapping flags
        && flags.contract().isFlags()) {
      value = parse(asText, "");
    }
    // An empty Optional is written as nothing, and must come back as one.
    if (value != null
        || (member.holder.type() != member.member.type()
            && (owner == null || member.member.get(owner) == null))) {
      draft.mark(index);
      draft.set(index, member.holder.wrap(value));
    }
  }

  private void store(int index, @Nullable Object value) {
    if (!members[index].getOnly) {
      draft.set(index, value);
    } else if (value != null) {
      GetOnlyCollections.fill(
          members[index].member, Objects.requireNonNull(draft.instance()), value);
    }
  }

  private void nearMiss(StructMapping.Target target, String what, String found) {
    nearMisses = nearMisses == null ? new HashMap<>() : nearMisses;
    nearMisses.computeIfAbsent(
        target.index(),
        index ->
            Errors.expected(
                what + " " + Namespaces.describe(target.accessor().qualifiedName()), found));
  }
}
