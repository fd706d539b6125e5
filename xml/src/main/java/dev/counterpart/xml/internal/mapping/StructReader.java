package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ReadChain;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.NamespaceScope;
import dev.counterpart.xml.internal.tokens.TextRun;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the member for each attribute, element and text of one object, in any order. */
final class StructReader {
  private final MappingReader reader;
  private final XmlInput in;
  private final StructMapping struct;
  private final MemberValues values;

  /** The member of the last element. Where two share a name, position tells them apart. */
  private int last;

  private StructReader(MappingReader reader, StructMapping struct, Draft draft) {
    this.last = draft.filled() - 1;
    this.reader = reader;
    this.in = reader.in;
    this.struct = struct;
    this.values = new MemberValues(struct, draft, reader);
  }

  /**
   * @param depth how deeply the object is nested
   * @param unknownType the {@code xsi:type} that a fallback type is to keep, or null
   */
  static Object read(
      MappingReader reader, StructMapping struct, int depth, @Nullable QName unknownType) {
    ReadChain<MappingReader> chain = struct.steps().reading();
    if (chain != null && !reader.strict && hasOnlyMarks(reader.in)) {
      Object read = chain.read(reader, depth);
      return read instanceof Draft draft
          ? new StructReader(reader, struct, draft).readContent()
          : read;
    }
    var object = new StructReader(reader, struct, struct.start());
    if (unknownType != null) {
      object.passAttribute(XmlInput.TYPE, unknownType.toString());
    }
    object.readDeclarations();
    object.readAttributes();
    return object.readContent();
  }

  private static boolean hasOnlyMarks(XmlInput in) {
    for (int i = 0; i < in.attributeCount(); i++) {
      if (!MappingReader.isMark(in.attributeNamespace(i), in.attributeLocalName(i))) {
        return false;
      }
    }
    return true;
  }

  private void readDeclarations() {
    NamespaceScope scope = in.scope();
    for (int i = scope.firstOwn(); struct.declarationsMember >= 0 && i < scope.size(); i++) {
      in.keep(1);
      values.accept(
          struct.declarationsMember, null, Map.entry(scope.prefixAt(i), scope.namespaceAt(i)));
    }
  }

  private void readAttributes() {
    for (int i = 0; i < in.attributeCount(); i++) {
      try {
        readAttribute(i);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, in.attributeLocalName(i));
      }
    }
  }

  private Object readContent() {
    StringBuilder text = struct.textMember < 0 ? null : new StringBuilder();
    while (text == null ? in.nextElement() : nextElementAfter(text)) {
      String name = in.localName();
      try {
        readElement(name);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, name);
      }
    }
    return values.build();
  }

  private void readAttribute(int at) {
    String name = in.attributeLocalName(at);
    String namespace = in.attributeNamespace(at);
    if (MappingReader.isMark(namespace, name)) {
      return;
    }
    for (StructMapping.Target target : struct.attributesNamed(name)) {
      if (reader.isIn(namespace, target.accessor().namespace()) && !values.has(target.index())) {
        acceptAttribute(target.index(), target.accessor(), in.attributeValue(at));
        return;
      }
    }
    passAttribute(new QName(namespace, name, in.attributePrefix(at)), in.attributeValue(at));
  }

  private void acceptAttribute(int index, Accessor attribute, String text) {
    if (struct.members[index].repetition == null) {
      values.accept(index, attribute, reader.parse(attribute, text));
      return;
    }
    Repetition.Builder items = values.collection(index);
    for (var words = new StringTokenizer(text); words.hasMoreTokens(); ) {
      items.add(attribute.value().wrap(reader.parse(attribute, words.nextToken())));
    }
  }

  /** Deals with an attribute that no member names. */
  private void passAttribute(QName name, String value) {
    if (struct.anyAttributeMember >= 0) {
      in.keep(1);
      values.accept(struct.anyAttributeMember, null, Map.entry(name, value));
      return;
    }
    for (StructMapping.Target target : struct.attributesNamed(name.getLocalPart())) {
      values.nearMiss(
          target, "the attribute", "it in " + Namespaces.describe(name.getNamespaceURI()));
    }
    for (StructMapping.Target target : struct.elementsNamed(name.getLocalPart())) {
      values.nearMiss(
          target,
          "the element",
          "an attribute of that name; make it an element, or mark the member @XmlAttribute");
    }
    noteCaseOnly(name.getLocalPart(), name.getNamespaceURI(), true);
    if (!reader.passUnknown(struct, name, value)
        && reader.strict
        && ElementMarks.isData(name.getNamespaceURI())) {
      values.unknown(struct, name.getLocalPart(), "@XmlAnyAttribute");
    }
  }

  private void readElement(String name) {
    StructMapping.Target target = targetOf(name);
    if (target == null && name.equals("Element") && !reader.strict) {
      // The first release gave this name to the choice that .NET calls XmlElement.
      target = targetOf("XmlElement");
      target =
          target != null && target.accessor().mapping() instanceof VerbatimMapping ? target : null;
    }
    if (target == null) {
      passElement(name);
      return;
    }
    int index = target.index();
    if (reader.strict && index < last) {
      throw ModelErrors.outOfOrder(
          name,
          struct.members[last].step(),
          "declare the members in the order of their twins, or set order in their annotations");
    }
    last = index;
    try {
      values.accept(
          index, target.accessor(), reader.read(target.accessor(), struct.members[index]));
    } catch (RuntimeException e) {
      throw struct.members[index].repetition == null
          ? e
          : Fault.inItem(e, values.collection(index).count());
    }
  }

  private StructMapping.@Nullable Target targetOf(String name) {
    StructMapping.Target found = null;
    for (StructMapping.Target target : struct.elementsNamed(name)) {
      boolean wantsAnother = found == null || found.index() < last || values.isFull(found.index());
      if (wantsAnother && reader.isIn(in.namespace(), target.accessor().namespace())) {
        found = target;
      }
    }
    return found;
  }

  /** Deals with an element that no member names. */
  private void passElement(String name) {
    int taker = struct.wildcardFor(name, in.namespace());
    if (taker >= 0) {
      values.accept(taker, null, DomElements.read(in));
      return;
    }
    for (StructMapping.Target target : struct.elementsNamed(name)) {
      values.nearMiss(
          target,
          "the element",
          "it in "
              + Namespaces.describe(in.namespace())
              + "; correct the document, or the namespace in the annotations");
    }
    for (StructMapping.Target target : struct.attributesNamed(name)) {
      values.nearMiss(
          target,
          "the attribute",
          "an element of that name; make it an attribute, or remove the member's @XmlAttribute");
    }
    noteCaseOnly(name, in.namespace(), false);
    if (!reader.passUnknown(struct) && reader.strict) {
      values.unknown(struct, name, "@XmlAnyElement");
    }
  }

  private void noteCaseOnly(String name, String namespace, boolean isAttribute) {
    for (StructMapping.Target target : struct.namedInAnyCase(name)) {
      boolean expectsAttribute = struct.members[target.index()].attribute != null;
      if (expectsAttribute == isAttribute
          && reader.isIn(namespace, target.accessor().namespace())) {
        values.nearMiss(
            target,
            expectsAttribute ? "the attribute" : "the element",
            ModelErrors.caseOnly(name, expectsAttribute ? "@XmlAttribute" : "@XmlElement"));
      }
    }
  }

  /**
   * Moves to the next element. A collection takes each run of text on the way; any other member
   * takes all of them at the end.
   */
  private boolean nextElementAfter(StringBuilder text) {
    TextRun run = reader.textRun();
    int start = text.length();
    XmlInput.Token token;
    while ((token = in.next()) == XmlInput.Token.TEXT || token == XmlInput.Token.COMMENT) {
      if (token == XmlInput.Token.TEXT) {
        in.checkLength(text.append(run.next()).length());
      }
    }
    boolean atElement = token == XmlInput.Token.START;
    boolean isCData = run.hasCData();
    text.append(run.end());
    // Among elements, white space alone is indentation.
    if (!isCData && (struct.hasElements || atElement) && text.substring(start).isBlank()) {
      text.setLength(start);
    }
    MemberMapping member = struct.members[struct.textMember];
    if (!text.isEmpty() && (member.repetition != null || !atElement)) {
      acceptText(member, text.toString(), isCData);
      text.setLength(0);
    }
    return atElement;
  }

  private void acceptText(MemberMapping member, String text, boolean isCData) {
    Accessor accessor = Objects.requireNonNull(Objects.requireNonNull(member.content).text());
    try {
      values.accept(
          struct.textMember,
          accessor,
          accessor.mapping() instanceof SimpleMapping
              ? reader.parse(accessor, text)
              : accessor.value().fromHeld(reader.textNode(accessor.mapping(), text, isCData)));
    } catch (RuntimeException e) {
      throw Fault.inMember(e, member.step());
    }
  }
}
