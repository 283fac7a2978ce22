package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.cutaway.internal.bindgen.idl.Idl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Generated;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Generates the bindings of a module's web APIs from the IDL, and holds its classes to it. */
@SupportedAnnotationTypes(Annotated.PACKAGE + ".*")
public final class BindingProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        // Sorted, so that the output does not depend on the order in which the compiler finds files.
        Map<String, TypeElement> bound = new TreeMap<>();
        List<TypeElement> indexes = new ArrayList<>();
        for (TypeElement annotation : annotations) {
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                TypeElement type = enclosingType(element);
                if (annotation.getSimpleName().contentEquals("IndexOfBindings")) {
                    indexes.add(type);
                } else {
                    bound.put(type.getQualifiedName().toString(), type);
                }
            }
        }
        if (!bound.isEmpty()) {
            generate(bound.values(), indexes);
        }
        return false;
    }

    private void generate(Collection<TypeElement> bound, List<TypeElement> indexes) {
        Contract contract;
        try {
            contract = Contract.read();
        } catch (IllegalArgumentException notIdl) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, notIdl.getMessage());
            return;
        }
        Findings findings = new Findings();
        JavaClasses classes = read(bound, contract.idl(), findings);
        if (findings.mistakes().isEmpty()) {
            TypeWriter types = new TypeWriter(contract.idl());
            TypeCheck check = new TypeCheck(contract.idl(), classes);
            Map<JavaClass, CodeBlock> tables = new LinkedHashMap<>();
            for (JavaClass each : classes.interfaces()) {
                tables.put(each, new InterfaceWriter(each, contract.omissions(), check, types, findings).write());
            }
            for (JavaClass each : classes.all()) {
                findings.blameUnused(each, classes.interfaceOf(each));
                write(each.type(), BindingWriter.write(each));
            }
            indexes.forEach(
                    index -> write(index, new IndexWriter(contract.idl(), classes, types).write(index, tables)));
            // Only a module with an index has all the interfaces.
            contract.omissions()
                    .problem(name -> !indexes.isEmpty() || classes.named(name).isPresent())
                    .ifPresent(problem -> processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, problem));
        }
        findings.mistakes().forEach((place, message) -> error(message, place));
    }

    private static JavaClasses read(Collection<TypeElement> bound, Idl idl, Findings findings) {
        JavaClasses classes = new JavaClasses();
        for (TypeElement type : bound) {
            try {
                JavaClass added = new JavaClass(type);
                classes.add(added);
                String name = added.interfaceName();
                if (!name.isEmpty() && idl.find(name).isEmpty()) {
                    findings.mistake(
                            type,
                            ("the IDL has no interface %s. Add its specification to codegen/bindings/copy-idl.mjs, or"
                                            + " add to %s%s: [Exposed=Window] interface %s : PARENT { MEMBERS };")
                                    .formatted(name, Contract.FOLDER, Contract.ADDITIONS, name));
                }
            } catch (InvalidBinding invalid) {
                findings.mistake(invalid.element(), String.valueOf(invalid.getMessage()));
            }
        }
        return classes;
    }

    private void write(TypeElement origin, TypeSpec.Builder builder) {
        try {
            TypeSpec type = builder.addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                    .addOriginatingElement(origin)
                    .addAnnotation(annotation(Generated.class, BindingProcessor.class.getName()))
                    .addAnnotation(annotation(SuppressWarnings.class, "NullAway"))
                    .build();
            JavaFile.builder(ClassName.get(origin).packageName(), type).build().writeTo(processingEnv.getFiler());
        } catch (IOException failure) {
            error("cannot write the binding: " + failure.getMessage(), origin);
        }
    }

    private void error(String message, Element place) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, place);
    }

    private static AnnotationSpec annotation(Class<?> type, String value) {
        return AnnotationSpec.builder(type).addMember("value", "$S", value).build();
    }

    private static TypeElement enclosingType(Element element) {
        return element instanceof TypeElement type
                ? type
                : enclosingType(Objects.requireNonNull(element.getEnclosingElement()));
    }
}
