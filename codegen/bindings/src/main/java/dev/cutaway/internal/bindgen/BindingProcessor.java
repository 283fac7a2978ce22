package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Generated;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates the bindings of a module's web APIs. */
@SupportedAnnotationTypes(Idl.PACKAGE + ".*")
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
        List<TypeElement> types = List.copyOf(bound.values());
        types.forEach(type -> write(type, () -> new BindingWriter(type).write()));
        indexes.forEach(index -> write(index, () -> new IndexWriter(types).write(index)));
        return false;
    }

    private void write(TypeElement origin, Supplier<TypeSpec.Builder> writer) {
        try {
            TypeSpec type = writer.get()
                    .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                    .addOriginatingElement(origin)
                    .addAnnotation(annotation(Generated.class, BindingProcessor.class.getName()))
                    .addAnnotation(annotation(SuppressWarnings.class, "NullAway"))
                    .build();
            JavaFile.builder(ClassName.get(origin).packageName(), type).build().writeTo(processingEnv.getFiler());
        } catch (InvalidBinding invalid) {
            error(invalid.getMessage(), invalid.element());
        } catch (IOException failure) {
            error("cannot write the binding: " + failure.getMessage(), origin);
        }
    }

    private void error(@Nullable String message, Element place) {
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
