package dev.counterpart.generator.internal.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.apache.ws.commons.schema.XmlSchema;
import org.apache.ws.commons.schema.XmlSchemaAny;
import org.apache.ws.commons.schema.XmlSchemaChoice;
import org.apache.ws.commons.schema.XmlSchemaElement;
import org.apache.ws.commons.schema.XmlSchemaGroupRef;
import org.apache.ws.commons.schema.XmlSchemaParticle;
import org.jspecify.annotations.Nullable;

/** Flattens a content model into the runs of elements that become members. */
final class Particles {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_VISITS = 100_000;

  /**
   * One element, one wildcard, or a repeated choice among several of them.
   *
   * @param takesAny whether a wildcard is among them
   */
  record Run(
      List<XmlSchemaElement> elements, boolean takesAny, boolean isOptional, boolean repeats) {
    int choices() {
      return elements.size() + (takesAny ? 1 : 0);
    }
  }

  private final SchemaIndex index;
  private final XmlSchema schema;
  private int visits;

  private Particles(SchemaIndex index, XmlSchema schema) {
    this.index = index;
    this.schema = schema;
  }

  /** A choice that is made once gives an optional run for each of its elements. */
  static List<Run> of(@Nullable XmlSchemaParticle particle, SchemaIndex index, XmlSchema schema) {
    List<Run> runs = new Particles(index, schema).flatten(particle, 0);
    // Two wildcards could not be told apart, so the first takes the elements of both.
    List<Run> wildcards = runs.stream().filter(Run::takesAny).toList();
    if (wildcards.size() < 2) {
      return runs;
    }
    List<Run> merged = new ArrayList<>(runs);
    int first = runs.indexOf(wildcards.get(0));
    merged.removeAll(wildcards);
    merged.add(first, asOne(wildcards));
    return merged;
  }

  /** Returns a repeated choice among all the elements of some runs. */
  static Run asOne(List<Run> runs) {
    Map<QName, XmlSchemaElement> elements = new LinkedHashMap<>();
    runs.forEach(
        run -> run.elements.forEach(each -> elements.putIfAbsent(each.getWireName(), each)));
    return new Run(
        List.copyOf(elements.values()), runs.stream().anyMatch(Run::takesAny), true, true);
  }

  private List<Run> flatten(@Nullable XmlSchemaParticle particle, int depth) {
    if (depth > MAX_DEPTH || ++visits > MAX_VISITS) {
      throw index.error(schema, "a group of elements contains itself, or is too large");
    } else if (particle == null || particle.getMaxOccurs() == 0) {
      return List.of();
    }
    List<Run> runs = new ArrayList<>();
    boolean isChoice = particle instanceof XmlSchemaChoice;
    if (particle instanceof XmlSchemaElement element) {
      addWithSubstitutes(index.declarationOf(element), runs);
      isChoice = runs.size() > 1;
    } else if (particle instanceof XmlSchemaAny) {
      runs.add(new Run(List.of(), true, false, false));
    } else if (particle instanceof XmlSchemaGroupRef group) {
      runs.addAll(flatten(index.group(group.getRefName(), schema).getParticle(), depth + 1));
    }
    for (XmlSchemaParticle item : ComplexContent.itemsOf(particle)) {
      runs.addAll(flatten(item, depth + 1));
    }
    if (runs.isEmpty()) {
      return runs;
    } else if (particle.getMaxOccurs() > 1) {
      return List.of(asOne(runs));
    }
    boolean isOptional = particle.getMinOccurs() == 0 || (isChoice && runs.size() > 1);
    List<Run> result =
        runs.stream()
            .map(
                run ->
                    new Run(run.elements, run.takesAny, run.isOptional || isOptional, run.repeats))
            .toList();
    // Where two branches share an element, only a list can keep each branch's order.
    return isChoice && repeatsName(result) ? List.of(asOne(result)) : result;
  }

  static boolean repeatsName(List<Run> runs) {
    List<QName> names =
        runs.stream()
            .flatMap(run -> run.elements.stream())
            .map(XmlSchemaElement::getWireName)
            .toList();
    return new HashSet<>(names).size() < names.size();
  }

  private void addWithSubstitutes(XmlSchemaElement head, List<Run> runs) {
    if (head.getName() == null) {
      throw index.error(schema, "an element has no name");
    }
    Set<QName> seen = new HashSet<>();
    Deque<XmlSchemaElement> pending = new ArrayDeque<>(List.of(head));
    while (!pending.isEmpty()) {
      XmlSchemaElement element = pending.remove();
      if (seen.add(element.getWireName())) {
        if (!element.isAbstract()) {
          runs.add(new Run(List.of(element), false, false, false));
        }
        pending.addAll(index.substitutesFor(element));
      }
    }
  }
}
