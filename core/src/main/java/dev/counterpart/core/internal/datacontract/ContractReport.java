package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.MemberReport;
import dev.counterpart.core.internal.plan.MemberReports;
import java.util.Arrays;
import java.util.List;

/** Reports the members of a serializer's data contracts. */
final class ContractReport {
  private ContractReport() {}

  static MemberReport of(DataContracts contracts) {
    var report = new MemberReports();
    for (Site site : new ReachableTypes(contracts).trails().keySet()) {
      if (site.shape() instanceof ClassShape shape && !shape.contract().isAbstract()) {
        List<MemberReports.Mapped> members =
            Arrays.stream(shape.fields())
                .map(
                    field ->
                        new MemberReports.Mapped(field.member(), field.plainName(), true, true))
                .toList();
        report.addObject(
            shape.contract(),
            members,
            member -> DataMembers.reasonToLeaveOut(member, shape.contract()));
      } else if (site.shape() instanceof ListShape || site.shape() instanceof MapShape) {
        report.addCollection(site.shape().type());
      }
    }
    return report.build();
  }
}
