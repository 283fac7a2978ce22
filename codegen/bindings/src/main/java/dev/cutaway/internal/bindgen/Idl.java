package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** One use of a binding annotation. They are read by name, as the renderer depends on this module. */
record Idl(AnnotationMirror mirror) {
    static final String SCRIPT = "dev.cutaway.internal.renderer.bindings";
    static final String PACKAGE = SCRIPT + ".idl";

    static Optional<Idl> on(Element element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> nameOf(mirror.getAnnotationType()).equals(PACKAGE + "." + annotation))
                .findFirst()
                .map(Idl::new);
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

    /** The class that is generated for an annotated one. */
    static ClassName bindingOf(TypeElement type) {
        ClassName name = ClassName.get(type);
        return ClassName.get(name.packageName(), String.join("", name.simpleNames()) + "Binding");
    }

    String text(String name, String fallback) {
        return value(name).map(Object::toString).orElse(fallback);
    }

    boolean flag(String name) {
        return value(name).equals(Optional.of(true));
    }

    TypeElement type(String name) {
        return (TypeElement) ((DeclaredType) value(name).orElseThrow()).asElement();
    }

    /** The code for the annotation's {@code exposed} and {@code secure}. */
    CodeBlock availability(String defaultExposure) {
        return availability(text("exposed", defaultExposure), flag("secure"));
    }

    static CodeBlock availability(String exposure, boolean secure) {
        return CodeBlock.of(
                "new $T($T.$L, $L)", runtime("Availability"), ClassName.get(PACKAGE, "Exposure"), exposure, secure);
    }

    private Optional<Object> value(String name) {
        return mirror.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .findFirst()
                .map(entry -> entry.getValue().getValue());
    }
}
