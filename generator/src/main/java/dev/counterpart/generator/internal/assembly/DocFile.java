package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.io.Xml;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Doc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The XML documentation file that the C# compiler writes beside an assembly. */
final class DocFile {
  private static final Set<String> BLOCKS = Set.of("para", "item", "code", "br", "p", "li");
  private static final Set<String> SECTIONS = Set.of("summary", "value", "remarks");

  /** By full name, with no kind and no parameters; of several overloads, the first stays. */
  private final Map<String, Element> entries = new HashMap<>();

  private DocFile() {}

  /** Returns the assembly's documentation, which is empty if there is no such file. */
  static DocFile beside(Path assembly) {
    var docs = new DocFile();
    Path file = assembly.resolveSibling(InputFiles.stem(InputFiles.name(assembly)) + ".xml");
    if (Files.isRegularFile(file) && !file.equals(assembly)) {
      Element root = Xml.parse(InputFiles.read(file), file.toString());
      for (Element members : Xml.children(root, "members")) {
        for (Element member : Xml.children(members, "member")) {
          docs.entries.putIfAbsent(bare(member.getAttribute("name")), member);
        }
      }
    }
    return docs;
  }

  Doc ofType(ClrTypeName type) {
    return read(key(type), part -> SECTIONS.contains(part.getTagName()));
  }

  /** A positional record documents its properties as parameters of the type. */
  Doc ofMember(ClrTypeName type, String member) {
    Doc own = read(key(type) + "." + member, part -> SECTIONS.contains(part.getTagName()));
    return own.isEmpty() ? read(key(type), part -> describes(part, member)) : own;
  }

  Doc ofParameter(ClrTypeName type, String method, String parameter) {
    return read(key(type) + "." + method, part -> describes(part, parameter));
  }

  Doc ofResult(ClrTypeName type, String method) {
    return read(key(type) + "." + method, part -> part.getTagName().equals("returns"));
  }

  private static boolean describes(Element part, String parameter) {
    return part.getTagName().equals("param") && part.getAttribute("name").equals(parameter);
  }

  private Doc read(String key, Predicate<Element> wanted) {
    Element entry = entries.get(key);
    if (entry == null) {
      return Doc.NONE;
    }
    List<List<Doc.Span>> paragraphs = new ArrayList<>();
    for (Element part : Xml.children(entry)) {
      if (wanted.test(part)) {
        paragraphs.add(new ArrayList<>());
        collect(part, paragraphs);
      }
    }
    paragraphs.removeIf(spans -> spans.stream().allMatch(span -> span.text().isBlank()));
    return new Doc(paragraphs);
  }

  private static void collect(Element parent, List<List<Doc.Span>> paragraphs) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      List<Doc.Span> current = paragraphs.get(paragraphs.size() - 1);
      if (node instanceof Text text) {
        boolean isCode = parent.getTagName().equals("c") || parent.getTagName().equals("code");
        current.add(new Doc.Span(text.getData(), isCode));
      } else if (node instanceof Element element && BLOCKS.contains(element.getTagName())) {
        paragraphs.add(new ArrayList<>());
        collect(element, paragraphs);
        paragraphs.add(new ArrayList<>());
      } else if (node instanceof Element element && element.hasChildNodes()) {
        collect(element, paragraphs);
      } else if (node instanceof Element reference) {
        current.add(new Doc.Span(targetOf(reference), true));
      }
    }
  }

  /** Returns the text for an empty element such as {@code <see cref="T:Shop.Order"/>}. */
  private static String targetOf(Element reference) {
    String symbol = bare(reference.getAttribute("cref")).replaceAll("`+\\d+", "");
    return symbol.substring(symbol.lastIndexOf('.') + 1)
        + reference.getAttribute("langword")
        + reference.getAttribute("name")
        + reference.getAttribute("href");
  }

  private static String key(ClrTypeName type) {
    return type.fullName().replace('+', '.');
  }

  private static String bare(String id) {
    int parameters = id.indexOf('(');
    String name = parameters < 0 ? id : id.substring(0, parameters);
    return name.substring(name.indexOf(':') + 1);
  }
}
