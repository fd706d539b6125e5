package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.DateTimeType;
import dev.counterpart.generator.internal.io.OutputFolder;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Turns a model into the text of Java files. */
public final class JavaSources {
  /** The number of files that are printed together. Their syntax trees are far larger than text. */
  private static final int BATCH = 32;

  private final Plan plan;
  private final Map<ClrTypeName, TypeDef> types = new HashMap<>();
  private final Map<String, JavaFile> pending = new HashMap<>();
  private final Map<String, String> files = new TreeMap<>();

  private JavaSources(Plan plan) {
    this.plan = plan;
    plan.model().types().forEach(type -> types.put(type.name(), type));
  }

  /** Returns each file's text by its path, which is relative to the root of the sources. */
  public static Map<String, String> of(
      Model model, @Nullable String packageName, DateTimeType dateTime, Warnings warnings) {
    var packages = new Packages(model, packageName);
    var names = new ClassNames(model, packages);
    var types = new JavaTypes(model, names, packages, dateTime);
    var plan = new Plan(model, packages, names, new Forms(model, names), types, warnings);
    for (TypeDef service : model.leftOut()) {
      warnings
          .at(service)
          .warn("A service contract is not generated, though the types of its operations are.");
    }
    return new JavaSources(plan).write();
  }

  private Map<String, String> write() {
    for (ClrTypeName name : plan.names().topLevel()) {
      TypeSpec.Builder type = declare(name);
      add(plan.names().of(name), type, plan.names().originOf(name));
    }
    plan.types()
        .supportTypes()
        .forEach(support -> add(support.name(), support.declaration(), support.origin()));
    printPending();
    for (Packages.JavaPackage each : plan.packages().all()) {
      files.put(
          path(each.name(), "package-info"), "// " + header(each.origin()) + "\n" + each.info());
    }
    return files;
  }

  private TypeSpec.Builder declare(ClrTypeName name) {
    TypeDef type = types.get(name);
    ClassName className = plan.names().of(name);
    TypeSpec.Builder spec = type == null ? holder(className) : new TypeWriter(plan, type).write();
    boolean isActor = type != null && plan.model().isActor(type);
    if (!isActor && !className.simpleName().equals(name.simpleName())) {
      spec.addAnnotation(Mark.own("ClrName").text("value", name.simpleName()).build());
    }
    for (ClrTypeName nested : plan.names().nestedIn(name)) {
      TypeDef inner = types.get(nested);
      TypeSpec.Builder innerSpec = declare(nested);
      boolean inInterface = type != null && plan.forms().of(type).isInterface();
      if (inInterface || inner == null || plan.forms().of(inner).isClass()) {
        innerSpec.addModifiers(Modifier.STATIC);
      }
      spec.addType(innerSpec.build());
    }
    return spec;
  }

  /** A nested type's name in documents includes that of the type around it. */
  private static TypeSpec.Builder holder(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addJavadoc("Holds the types that are nested in the .NET type of this name.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }

  private void add(ClassName name, TypeSpec.Builder type, Origin origin) {
    type.alwaysQualify(plan.names().hidingJavaLang(name.packageName()).toArray(String[]::new));
    pending.put(
        path(name.packageName(), name.simpleName()),
        JavaFile.builder(name.packageName(), type.build())
            .addFileComment("$L", header(origin))
            .skipJavaLangImports(true)
            .build());
    if (pending.size() == BATCH) {
      printPending();
    }
  }

  /** JavaPoet's printing takes most of a run's time, and needs nothing from the plan. */
  private void printPending() {
    files.putAll(
        pending.entrySet().parallelStream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, file -> Layout.tidy(file.getValue().toString()))));
    pending.clear();
  }

  private static String header(Origin origin) {
    return OutputFolder.MARK
        + " from "
        + origin.file().replaceAll("[\\\\\\p{Cc}]", "_")
        + ". Generating again replaces this file.";
  }

  private static String path(String packageName, String simpleName) {
    return packageName.replace('.', '/') + "/" + simpleName + ".java";
  }
}
