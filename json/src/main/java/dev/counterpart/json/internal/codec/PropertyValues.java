package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.Annotations;
import dev.counterpart.json.internal.rules.DatabindAnnotations;
import dev.counterpart.json.internal.rules.Style;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans the codecs that write and read the values of one type's properties. */
final class PropertyValues {
  private final ObjectContract owner;
  private final CodecPlanner planner;
  private final Planning<Codec> planning;
  private final ObjectView view;
  private final boolean ownerAwaitsArguments;

  PropertyValues(
      ObjectContract owner, CodecPlanner planner, ObjectView view, boolean ownerAwaitsArguments) {
    this.owner = owner;
    this.planner = planner;
    this.planning = planner.planning;
    this.view = view;
    this.ownerAwaitsArguments = ownerAwaitsArguments;
  }

  /**
   * Gives a property its codecs.
   *
   * @param step its step in the trail of an error
   * @param written the type that is written, or null if the property is not
   * @param read the type that is read, or null if the property is not
   */
  void plan(Property property, String step, @Nullable DataType written, @Nullable DataType read) {
    planning.within(
        step,
        true,
        () -> {
          try {
            plan(property, written, read);
          } catch (InvalidContractException e) {
            planning.fault(e.getMessage());
          }
          return property;
        });
  }

  private void plan(Property property, @Nullable DataType written, @Nullable DataType read) {
    Annotated marks = property.marks;
    Style style = styleOf(marks);
    DatabindAnnotations writing = DatabindAnnotations.forWriting(marks);
    DatabindAnnotations reading = DatabindAnnotations.forReading(marks);
    if (!marks.has(JsonConverter.class) && !marks.has(SerializedAs.class)) {
      property.writeFault =
          written == null ? null : writing.unansweredCode(written, planner::isConverted);
      String customReader =
          read == null ? null : reading.unansweredCode(read, planner::isConverted);
      if (customReader != null && planning.reads()) {
        throw new InvalidContractException(customReader);
      }
    }
    JsonUnwrapped unwrapped = marks.annotation(JsonUnwrapped.class);
    JsonRawValue raw = marks.annotation(JsonRawValue.class);
    DataType type = Objects.requireNonNull(written != null ? written : read);
    if (unwrapped != null && unwrapped.enabled()) {
      property.unwrapped =
          planning.within(
              "",
              read != null,
              () -> new Unwrapped(type, view.unwrapping(unwrapped, style), planner));
      setBoth(property, property.unwrapped.codec, written, read);
    } else if (raw != null && raw.value()) {
      if (read != null && !read.rawClass().isAssignableFrom(String.class)) {
        throw new InvalidContractException(
            "@JsonRawValue is honoured on a String, not on " + read + "; declare a String");
      }
      setBoth(property, new RawValueCodec(type, planner.codecs), written, read);
    } else {
      planApart(
          property,
          written == null ? null : writing.restate(written),
          written != null && writing.isStatic(written) ? style.writingAsDeclared() : style,
          read == null ? null : reading.restate(read),
          style);
    }
  }

  private void planApart(
      Property property,
      @Nullable DataType written,
      Style writeStyle,
      @Nullable DataType read,
      Style readStyle) {
    Member member = property.member;
    property.innerConstructor =
        read == null || property.use != Property.Use.SET ? null : innerConstructorOf(read);
    // Then the member's type serves both directions, with marks such as @Unsigned.
    boolean isMembersType =
        member != null
            && read != null
            && haveSameClasses(read, member.type())
            && property.innerConstructor == null;
    boolean isShared =
        isMembersType
            && written != null
            && written.equals(Objects.requireNonNull(member).type())
            && !writeStyle.asDeclared();
    if (written != null) {
      property.writer =
          planning.within(
              "",
              isShared,
              () -> planner.member(Objects.requireNonNull(member), written, writeStyle));
    }
    if (read == null || isShared) {
      property.reader = isShared ? property.writer : null;
    } else if (property.innerConstructor != null) {
      property.reader =
          planner.plainObject(
              read, ObjectView.ofInner(readStyle), "its outer object; make it static");
    } else if (member != null && isMembersType) {
      property.reader = planner.member(member, member.type(), readStyle);
    } else {
      // A getter may give as text what the setter takes as a number.
      boolean getsText = written != null && CharSequence.class.isAssignableFrom(written.rawClass());
      property.reader =
          planner.part(
              "",
              true,
              read,
              getsText
                  ? readStyle.withNumbers(JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING)
                  : readStyle);
    }
  }

  private static void setBoth(
      Property property, Codec codec, @Nullable DataType written, @Nullable DataType read) {
    property.writer = written == null ? null : codec;
    property.reader = read == null ? null : codec;
  }

  /**
   * Returns the constructor of an inner class of the owner, which takes only the owner, or null.
   */
  private @Nullable Operation innerConstructorOf(DataType type) {
    Class<?> outer = type.rawClass().getDeclaringClass();
    boolean applies =
        outer != null
            && !Modifier.isStatic(type.rawClass().getModifiers())
            && outer.isAssignableFrom(owner.type().rawClass())
            && !ownerAwaitsArguments
            && !planner.isConverted(type);
    return applies ? ObjectContract.viewOf(type).constructor(Objects.requireNonNull(outer)) : null;
  }

  private static boolean haveSameClasses(DataType a, DataType b) {
    boolean same = a.rawClass() == b.rawClass();
    for (int i = 0; same && i < a.arguments().size(); i++) {
      same = haveSameClasses(a.arguments().get(i), b.arguments().get(i));
    }
    return same;
  }

  /** A base type's {@code @JsonInclude} applies to the contents of a member that has none. */
  private Style styleOf(Annotated marks) {
    List<Annotation> all = new ArrayList<>(marks.annotations());
    JsonInclude shared = Annotations.inherited(owner, JsonInclude.class);
    if (shared != null) {
      all.add(shared);
    }
    return planner.styleOf(() -> all, owner);
  }
}
