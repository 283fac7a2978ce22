package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** One use of a binding annotation. They are read by name, as the renderer depends on this module. */
record Annotated(AnnotationMirror mirror) {
    static final String SCRIPT = "dev.cutaway.internal.renderer.bindings";
    static final String PACKAGE = SCRIPT + ".idl";

    static Optional<Annotated> on(Element element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> nameOf(mirror.getAnnotationType()).equals(PACKAGE + "." + annotation))
                .findFirst()
                .map(Annotated::new);
    }

    /** The qualified name of a class type, without its arguments and annotations. */
    static String nameOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? declared.asElement().toString()
                : type.getKind().toString().toLowerCase(Locale.ROOT);
    }

    static ClassName script(String name) {
        return ClassName.get(SCRIPT, name);
    }

    static ClassName runtime(String name) {
        return ClassName.get(SCRIPT + ".members", name);
    }

    static ClassName types(String name) {
        return ClassName.get(SCRIPT + ".types", name);
    }

    static boolean isNullable(TypeMirror type) {
        return type.getAnnotationMirrors().stream()
                .anyMatch(mirror -> nameOf(mirror.getAnnotationType()).endsWith(".Nullable"));
    }

    /** The class that is generated for an annotated one. */
    static ClassName bindingOf(TypeElement type) {
        ClassName name = ClassName.get(type);
        return ClassName.get(name.packageName(), String.join("", name.simpleNames()) + "Binding");
    }

    String text(String name, String fallback) {
        return value(name).map(Object::toString).orElse(fallback);
    }

    List<String> words(String name) {
        return Stream.of(text(name, "").split(" "))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    TypeElement type(String name) {
        return (TypeElement) ((DeclaredType) value(name).orElseThrow()).asElement();
    }

    private Optional<Object> value(String name) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .findFirst()
                .map(entry -> entry.getValue().getValue());
    }
}
