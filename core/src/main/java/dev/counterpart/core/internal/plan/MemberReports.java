package dev.counterpart.core.internal.plan;

import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.MemberReport;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a {@link MemberReport}. A format lists the members that it has, and this finds the fields
 * that are not among them.
 */
public final class MemberReports {
  /**
   * A member in a format's documents.
   *
   * @param member null for a creator's parameter alone
   */
  public record Mapped(@Nullable Member member, String wireName, boolean written, boolean read) {}

  /** What a class may put before a property's name to name its field. */
  private static final Pattern FIELD_PREFIX = Pattern.compile("^(m?_|m(?=\\p{Lu}))");

  private final Set<Class<?>> seen = new HashSet<>();
  private final List<MemberReport.Included> included = new ArrayList<>();
  private final List<MemberReport.LeftOut> leftOut = new ArrayList<>();

  /**
   * Adds an object's members, in the order of the document.
   *
   * @param intent says how a member asks this format to leave it out, or gives null
   */
  public void addObject(
      ObjectContract contract, List<Mapped> members, Function<Member, @Nullable String> intent) {
    Class<?> type = contract.type().rawClass();
    if (!seen.add(type)) {
      return;
    }
    int order = 0;
    for (Mapped mapped : members) {
      if (mapped.written || mapped.read) {
        included.add(
            new MemberReport.Included(
                type,
                mapped.member == null ? mapped.wireName : mapped.member.javaName(),
                mapped.wireName,
                order++,
                mapped.written,
                mapped.read));
      }
    }
    for (Member member : contract.members()) {
      String loss =
          member.hasField() && member.type().rawClass() != ExtensionData.class
              ? lossOf(member, members)
              : null;
      if (loss != null) {
        String asked = member.isTransient() ? "is transient" : intent.apply(member);
        leftOut.add(
            new MemberReport.LeftOut(
                type, member.javaName(), asked != null ? asked : loss, asked != null));
      }
    }
  }

  /** Adds the properties of a collection class, which is written as its items alone. */
  public void addCollection(DataType collection) {
    Class<?> type = collection.rawClass();
    if (type.isArray() || type.getClassLoader() == null || !seen.add(type)) {
      return;
    }
    for (Member member : ObjectContract.viewOf(collection).members()) {
      boolean holdsItems =
          Contract.of(member.type()) instanceof ListContract
              || Contract.of(member.type()) instanceof MapContract;
      if (member.hasField() && member.isPubliclyReadable() && !holdsItems) {
        leftOut.add(
            new MemberReport.LeftOut(
                type,
                member.javaName(),
                "is in a collection, which is written as its items alone",
                member.isTransient()));
      }
    }
  }

  /**
   * Returns the first of some annotations that a member has, as a reason to leave it out, or null.
   */
  public static @Nullable String markedWith(
      Member member, List<Class<? extends Annotation>> marks) {
    return marks.stream()
        .filter(member::has)
        .map(mark -> "has @" + mark.getSimpleName())
        .findFirst()
        .orElse(null);
  }

  public MemberReport build() {
    return new MemberReport(included, leftOut);
  }

  /** Returns why a field's value does not survive, or null if it does. */
  private static @Nullable String lossOf(Member field, List<Mapped> members) {
    List<Mapped> own =
        members.stream()
            .filter(mapped -> mapped.member != null && standsFor(mapped.member, field))
            .toList();
    boolean written = own.stream().anyMatch(Mapped::written);
    boolean read = own.stream().anyMatch(Mapped::read);
    if (written && read) {
      return own.stream().anyMatch(mapped -> bypassesGetter(Objects.requireNonNull(mapped.member)))
          ? "is written from its private field, since its getter has another type"
          : null;
    }
    if (written || read) {
      return written
          ? "is written but not read, since nothing can set it"
          : "is read but not written, since it has no public getter";
    }
    if (!field.isPubliclyReadable()) {
      return field.isPubliclyWritable()
          ? "has a setter but no public getter"
          : "is not public, and has no public getter and setter";
    }
    return field.declarationOf(Member.Part.SETTER) == null
        ? "has no setter, and no constructor takes it"
        : "has no public setter that takes its getter's type";
  }

  private static boolean standsFor(Member mapped, Member field) {
    return mapped.javaName().equals(field.javaName())
        || (!mapped.hasField()
            && mapped
                .javaName()
                .equalsIgnoreCase(FIELD_PREFIX.matcher(field.javaName()).replaceFirst("")));
  }

  private static boolean bypassesGetter(Member member) {
    Member getter = member.through(Member.Part.GETTER);
    java.lang.reflect.Member field = member.declarationOf(Member.Part.FIELD);
    return getter != null
        && field != null
        && !member.convertsGetter()
        && getter.type().rawClass() != member.type().rawClass()
        && member.isPubliclyReadable()
        && !Modifier.isPublic(field.getModifiers())
        && member.annotationsOn(Member.Part.FIELD).annotations().isEmpty()
        && member.declarationOf(Member.Part.SETTER) != null;
  }
}
