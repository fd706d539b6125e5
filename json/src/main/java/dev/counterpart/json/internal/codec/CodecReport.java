package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.internal.plan.MemberReports;
import dev.counterpart.core.model.Member;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports the members of all the objects that a codec reaches. */
public final class CodecReport {
  private final Settings settings;
  private final MemberReports report = new MemberReports();
  private final Set<Codec> seen = new HashSet<>();
  private final Queue<Codec> pending = new ArrayDeque<>();

  private CodecReport(Settings settings) {
    this.settings = settings;
  }

  public static MemberReport of(Codec root, Settings settings) {
    var walk = new CodecReport(settings);
    walk.reach(root);
    for (Codec codec; (codec = walk.pending.poll()) != null; ) {
      walk.visit(codec);
    }
    return walk.report.build();
  }

  private void reach(@Nullable Codec codec) {
    if (codec != null && seen.add(codec)) {
      pending.add(codec);
    }
  }

  private void visit(Codec codec) {
    codec.parts().forEach(this::reach);
    if (codec instanceof ListCodec || codec instanceof MapCodec) {
      report.addCollection(codec.type);
    } else if (codec instanceof ObjectCodec object && !object.contract.isAbstract()) {
      List<MemberReports.Mapped> members = new ArrayList<>();
      for (Property property : object.properties) {
        boolean written =
            property.writer != null && property.writeFault == null && object.writeFault == null;
        members.add(
            new MemberReports.Mapped(
                property.member,
                property.unwrapped != null ? "*" : property.name.text(),
                written,
                property.reader != null));
      }
      ExtraProperties extra = object.extra;
      if (extra != null && (extra.source != null || extra.target != null)) {
        members.add(
            new MemberReports.Mapped(
                extra.source != null ? extra.source : extra.target,
                "*",
                extra.writer != null,
                extra.reader != null));
      }
      report.addObject(object.contract, members, member -> intentOf(member, object));
    }
  }

  private @Nullable String intentOf(Member member, ObjectCodec owner) {
    JsonProperty directed = member.annotation(JsonProperty.class);
    JsonIgnoreProperties listing =
        Annotations.inherited(owner.contract, JsonIgnoreProperties.class);
    if (directed != null
        && (directed.access() == JsonProperty.Access.READ_ONLY
            || directed.access() == JsonProperty.Access.WRITE_ONLY)) {
      return "is " + directed.access();
    }
    if (listing != null && List.of(listing.value()).contains(member.beanName())) {
      return "is listed in @JsonIgnoreProperties";
    }
    String marked = MemberReports.markedWith(member, List.of(JsonIgnore.class));
    return marked != null || settings.has(Settings.Flag.IGNORE_DATA_CONTRACTS)
        ? marked
        : DataMembers.reasonToLeaveOut(member, owner.contract);
  }
}
