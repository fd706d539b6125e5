package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Finds the Java type for each use of a .NET type. */
final class JavaTypes {
  private static final TypeName BYTES = ArrayTypeName.of(TypeName.BYTE);

  private final Model model;
  private final ClassNames names;
  private final Packages packages;
  private final DateTimeType dateTime;
  private final Map<ClrTypeName, SupportType> supportTypes = new TreeMap<>();
  private final Set<ClrTypeName> givenNullableArguments = new HashSet<>();

  JavaTypes(Model model, ClassNames names, Packages packages, DateTimeType dateTime) {
    this.model = model;
    this.names = names;
    this.packages = packages;
    this.dateTime = dateTime;
    model.types().stream()
        .flatMap(type -> Stream.concat(TypeGraph.usedBy(type), type.supertypes()))
        .filter(used -> used.arguments().stream().anyMatch(JavaTypes::isNullable))
        .forEach(used -> givenNullableArguments.add(used.name()));
  }

  /** Returns the support types that have been needed so far. */
  Collection<SupportType> supportTypes() {
    return supportTypes.values();
  }

  List<TypeVariableName> variablesOf(TypeDef type) {
    boolean takesNull = givenNullableArguments.contains(type.name());
    return type.typeParameters().stream().map(name -> variable(name, takesNull)).toList();
  }

  /** Under JSpecify, a type parameter takes a nullable argument only if its bound says so. */
  static TypeVariableName variable(String name, boolean takesNull) {
    String legal =
        Words.isIdentifier(name) && SourceVersion.isName(name) ? name : Words.pascalCase(name);
    return takesNull
        ? TypeVariableName.get(legal, FrameworkTypes.OBJECT.annotated(FrameworkTypes.NULLABLE))
        : TypeVariableName.get(legal);
  }

  boolean isValueType(TypeRef type) {
    TypeDef declared = model.find(type);
    return declared == null
        ? FrameworkTypes.isValueType(type)
        : declared.kind() == TypeDef.Kind.ENUM || declared.kind() == TypeDef.Kind.STRUCT;
  }

  /** Returns a view for one place in a type, where any warning goes. */
  Use in(TypeDef owner, Warnings.Site site) {
    return new Use(owner, site);
  }

  private static boolean isNullable(TypeRef type) {
    return type.nullness() == Nullness.NULLABLE;
  }

  /** The types of one member, method or declaration. */
  final class Use {
    private final TypeDef owner;
    private final Warnings.Site site;

    private Use(TypeDef owner, Warnings.Site site) {
      this.owner = owner;
      this.site = site;
    }

    /** Returns the type of a member or a parameter. */
    TypeName declared(TypeRef type) {
      boolean mayBeNull =
          isNullable(type)
              || (type.nullness() == Nullness.UNKNOWN
                  && !(type instanceof TypeRef.Variable)
                  && packages.of(owner.name()).isNullMarked());
      return mayBeNull ? nullable(bare(type)) : bare(type);
    }

    TypeName argument(TypeRef type) {
      return isNullable(type) ? nullable(bare(type)) : bare(type).box();
    }

    /** Returns a class literal, or null if it would lose something that the serializers need. */
    @Nullable CodeBlock literal(TypeRef type) {
      TypeName java = bare(type).box();
      TypeName innermost = java;
      while (!innermost.isAnnotated() && innermost instanceof ArrayTypeName array) {
        innermost = array.componentType();
      }
      return innermost.isAnnotated() || innermost instanceof ParameterizedTypeName
          ? null
          : CodeBlock.of("$T.class", java);
    }

    /** Returns the class of the JDK that a collection class extends. */
    TypeName implementation(TypeRef.Named collection) {
      CollectionTypes.Shape shape = Objects.requireNonNull(CollectionTypes.shapeOf(collection));
      String name =
          switch (shape) {
            case LIST -> "ArrayList";
            case SET -> "LinkedHashSet";
            case SORTED_SET -> "TreeSet";
            case MAP -> "LinkedHashMap";
            case SORTED_MAP -> "TreeMap";
            case QUEUE, STACK -> "LinkedList";
          };
      return generic(
          ClassName.get("java.util", name), CollectionTypes.contentOf(collection, shape));
    }

    private TypeName bare(TypeRef type) {
      if (type instanceof TypeRef.Named named) {
        TypeDef declared = model.find(named);
        return declared == null ? framework(named) : own(named, declared);
      } else if (type instanceof TypeRef.Array array) {
        return array(array);
      }
      String name = ((TypeRef.Variable) type).name();
      return owner.typeParameters().contains(name)
          ? variable(name, false)
          : untyped("A generic method's type parameter has no twin");
    }

    private TypeName array(TypeRef.Array array) {
      TypeRef item = array.item();
      if (array.rank() == 1 && item.is("System.Byte") && !isNullable(item)) {
        return BYTES;
      }
      // A byte[] is always base64, so an array of sbyte has to hold wrappers.
      TypeName type = isNullable(item) || item.is("System.SByte") ? argument(item) : bare(item);
      for (int i = 0; i < array.rank(); i++) {
        type = ArrayTypeName.of(type);
      }
      return array.rank() == 1 ? type : type.annotated(FrameworkTypes.kind("RECTANGULAR_ARRAY"));
    }

    private TypeName own(TypeRef.Named type, TypeDef declared) {
      ClassName name = names.of(type.name());
      if (declared.kind() == TypeDef.Kind.ENUM) {
        return declared.has(AttributeNames.FLAGS)
            ? ParameterizedTypeName.get(ClassName.get("java.util", "EnumSet"), name)
            : name;
      }
      // An attribute may name a generic type with no arguments.
      return type.arguments().size() == declared.typeParameters().size()
          ? generic(name, type.arguments())
          : name;
    }

    private TypeName framework(TypeRef.Named type) {
      TypeName twin = FrameworkTypes.twinOf(type.name(), dateTime);
      CollectionTypes.Shape shape = CollectionTypes.shapeOf(type);
      List<TypeRef> arguments = type.arguments();
      if (twin != null) {
        return twin;
      } else if (shape != null) {
        return collection(type, shape);
      } else if (type.is("System.Collections.Generic.KeyValuePair`2") && arguments.size() == 2) {
        return generic(FrameworkTypes.MAP.nestedClass("Entry"), arguments);
      } else if (SupportType.isTuple(type)) {
        return generic(support(type), arguments);
      } else if ((type.is("System.Memory`1") || type.is("System.ReadOnlyMemory`1"))
          && arguments.size() == 1) {
        return array(new TypeRef.Array(arguments.get(0), 1, Nullness.NOT_NULL));
      }
      return unknown(type);
    }

    private TypeName collection(TypeRef.Named type, CollectionTypes.Shape shape) {
      String name =
          switch (shape) {
            case LIST -> "List";
            case SET -> "Set";
            case SORTED_SET -> "SortedSet";
            case MAP -> "Map";
            case SORTED_MAP -> "SortedMap";
            case QUEUE -> "Queue";
            case STACK -> "Deque";
          };
      TypeName java =
          generic(ClassName.get("java.util", name), CollectionTypes.contentOf(type, shape));
      String simpleName = type.name().simpleName();
      boolean writesItsFields =
          !type.arguments().isEmpty()
              && Set.of("Queue", "Stack", "ReadOnlyCollection", "ReadOnlyDictionary")
                  .contains(simpleName);
      return writesItsFields
          ? java.annotated(FrameworkTypes.kind(Words.constantCase(simpleName)))
          : java;
    }

    private ClassName support(TypeRef.Named type) {
      return supportTypes
          .computeIfAbsent(type.name(), key -> SupportType.of(type, owner, names))
          .name();
    }

    private TypeName unknown(TypeRef.Named type) {
      String home = model.homeOfMissing(type.name());
      if (home != null) {
        site.warn(
            "The type "
                + type.name()
                + " is in "
                + home
                + ", which was not found, so Object takes its place. Put that file beside the"
                + " input, or give it as another input.");
        return FrameworkTypes.OBJECT;
      } else if (SupportType.holdsNoData(type)) {
        site.warn(
            type.name()
                + " is not data, so an empty interface takes its place. Leave the member null.");
        return support(type);
      }
      TypeRef replacement = model.replacementFor(type.name());
      if (replacement != null) {
        site.warn(
            replacement.is("System.Exception")
                ? "DotNetException takes the place of "
                    + type.name()
                    + ". For data contracts, extend it and give the subclass that name."
                : "An untyped data set or table takes the place of "
                    + type.name()
                    + ". Get its tables and columns by name.");
        return bare(replacement);
      }
      return untyped("The type " + type.name() + " has no Java twin");
    }

    private TypeName untyped(String reason) {
      site.warn(reason + ", so Object takes its place. Declare a type that matches its documents.");
      return FrameworkTypes.OBJECT;
    }

    private TypeName generic(ClassName raw, List<TypeRef> arguments) {
      return arguments.isEmpty()
          ? raw
          : ParameterizedTypeName.get(
              raw, arguments.stream().map(this::argument).toArray(TypeName[]::new));
    }

    private static TypeName nullable(TypeName type) {
      return type.annotations().contains(FrameworkTypes.NULLABLE)
          ? type
          : type.box().annotated(FrameworkTypes.NULLABLE);
    }
  }
}
