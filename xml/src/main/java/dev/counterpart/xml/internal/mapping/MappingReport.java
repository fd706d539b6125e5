package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.internal.plan.MemberReports;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Reports the members of an XmlSerializer's mappings. */
public final class MappingReport {
  private MappingReport() {}

  public static MemberReport of(Mappings mappings) {
    var report = new MemberReports();
    for (Mapping mapping : mappings.all()) {
      if (mapping instanceof StructMapping struct && !struct.isAbstract()) {
        // Attributes come first in a document.
        List<MemberReports.Mapped> members =
            Arrays.stream(struct.members)
                .sorted(Comparator.comparing(member -> member.content != null))
                .map(
                    member ->
                        new MemberReports.Mapped(
                            member.member,
                            (member.attribute != null ? "@" : "") + member.step(),
                            true,
                            true))
                .toList();
        report.addObject(
            struct.contract,
            members,
            member -> MemberReports.markedWith(member, List.of(XmlIgnore.class)));
      } else if (mapping instanceof ArrayMapping) {
        report.addCollection(mapping.type());
      }
    }
    return report.build();
  }
}
