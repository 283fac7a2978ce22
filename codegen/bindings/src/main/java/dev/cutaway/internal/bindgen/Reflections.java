package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.cutaway.internal.bindgen.idl.Attributes;
import dev.cutaway.internal.bindgen.idl.Declaration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the invokers of attributes that <a href="https://html.spec.whatwg.org/#reflect">reflect</a> content attributes. */
final class Reflections {
    private static final ClassName TEXT = Annotated.runtime("ReflectedText");
    private static final ClassName NUMBER = Annotated.runtime("ReflectedNumber");

    private Reflections() {}

    /** By the IDL's extended attributes. It is empty if there are none, or for a type that needs a class's help. */
    static Optional<CodeBlock> declared(Declaration attribute) {
        Attributes marks = attribute.attributes();
        List<String> kinds = marks.values().keySet().stream()
                .filter(mark -> mark.startsWith("Reflect"))
                .toList();
        if (kinds.isEmpty()) {
            return Optional.empty();
        }
        String name = kinds.stream()
                .filter(mark -> mark.matches("Reflect(Setter|URL|NonNegative|Positive|PositiveWithFallback)?"))
                .flatMap(mark -> marks.value(mark).stream())
                .findFirst()
                .orElse(attribute.name().toLowerCase(Locale.ROOT));
        return Optional.ofNullable(
                switch (attribute.type().name()) {
                    case "boolean" -> text("BOOLEAN", name);
                    case "long", "unsigned long" -> number(attribute, name);
                    case "DOMString", "USVString" ->
                        marks.has("ReflectOnly")
                                ? keyword(attribute, name)
                                : text(marks.has("ReflectURL") ? "URL" : stringKind(attribute), name);
                    default -> null;
                });
    }

    /** By a class's annotation, for an attribute whose standard says only in prose that it reflects. */
    static CodeBlock annotated(Declaration attribute, JavaClass.Reflected reflected) {
        String kind = switch (reflected.list()) {
            case "booleans" -> "BOOLEAN";
            case "urls" -> "URL";
            default -> stringKind(attribute);
        };
        return text(kind, reflected.contentAttribute());
    }

    private static String stringKind(Declaration attribute) {
        return attribute.type().nullable() ? "NULLABLE_STRING" : "STRING";
    }

    private static CodeBlock text(String kind, String name) {
        return CodeBlock.of("new $T($S, $T.Kind.$L)", TEXT, name, TEXT, kind);
    }

    private static CodeBlock keyword(Declaration attribute, String name) {
        Attributes marks = attribute.attributes();
        String none = attribute.type().nullable() ? null : "";
        return CodeBlock.of(
                "new $T($S, $L, $S, $S)",
                Annotated.runtime("ReflectedKeyword"),
                name,
                TypeWriter.strings(marks.list("ReflectOnly")),
                marks.value("ReflectMissing").orElse(none),
                marks.value("ReflectInvalid").orElse(none));
    }

    private static CodeBlock number(Declaration attribute, String name) {
        Attributes marks = attribute.attributes();
        String kind = attribute.type().name().equals("long") ? "SIGNED" : "UNSIGNED";
        String fallback = "0";
        if (marks.has("ReflectNonNegative")) {
            kind = "NON_NEGATIVE";
            fallback = "-1";
        } else if (marks.has("ReflectPositive") || marks.has("ReflectPositiveWithFallback")) {
            kind = marks.has("ReflectPositive") ? "POSITIVE" : "POSITIVE_WITH_FALLBACK";
            fallback = "1";
        }
        CodeBlock number = CodeBlock.of(
                "new $T($S, $T.Kind.$L, $L)",
                NUMBER,
                name,
                NUMBER,
                kind,
                marks.value("ReflectDefault").orElse(fallback));
        return marks.has("ReflectRange")
                ? CodeBlock.of("$L.clampedTo($L)", number, String.join(", ", marks.list("ReflectRange")))
                : number;
    }
}
