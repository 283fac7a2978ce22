package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Writes the index, which names every interface but loads none until a script asks for it. */
final class IndexWriter {
    private static final ClassName ENTRY = Idl.runtime("InterfaceEntry");
    private static final ClassName PART = Idl.runtime("InterfacePart");

    private final List<TypeElement> bound;
    private final Map<String, TypeElement> interfaces = new TreeMap<>();

    IndexWriter(List<TypeElement> bound) {
        this.bound = bound;
        for (TypeElement type : bound) {
            String name = interfaceName(type);
            TypeElement other = name.isEmpty() ? null : interfaces.put(name, type);
            if (other != null) {
                throw new InvalidBinding(type, name + " is also the name of " + other);
            }
        }
    }

    TypeSpec.Builder write(TypeElement marker) {
        List<CodeBlock> entries = new ArrayList<>();
        CodeBlock.Builder cases = CodeBlock.builder();
        interfaces.forEach((name, type) -> {
            entries.add(entry(name, type));
            cases.addStatement("case $S -> $T.of($L)", name, List.class, CodeBlock.join(parts(type), ",\n"));
        });
        return TypeSpec.classBuilder(marker.getSimpleName() + "Index")
                .addSuperinterface(Idl.runtime("BindingIndex"))
                .addMethod(listMethod("interfaces", ENTRY)
                        .addStatement("return $T.of(\n$L)", List.class, CodeBlock.join(entries, ",\n"))
                        .build())
                .addMethod(listMethod("parts", PART)
                        .addParameter(String.class, "name")
                        .beginControlFlow("return switch (name)")
                        .addCode(cases.build())
                        .addStatement("default -> throw new $T(name)", IllegalArgumentException.class)
                        .endControlFlow("")
                        .build());
    }

    private static MethodSpec.Builder listMethod(String name, ClassName element) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(ParameterizedTypeName.get(ClassName.get(List.class), element));
    }

    private static CodeBlock entry(String name, TypeElement type) {
        List<String> factories = type.getEnclosedElements().stream()
                .flatMap(member -> Idl.on(member, "Constructor").stream())
                .map(idl -> idl.text("value", ""))
                .filter(factory -> !factory.isEmpty())
                .toList();
        return CodeBlock.of(
                "new $T($S, $S, $S, $S, $L)",
                ENTRY,
                name,
                parentName(type),
                ClassName.get(type).reflectionName(),
                String.join(" ", factories),
                Idl.on(type, "WebInterface").orElseThrow().availability("WINDOW"));
    }

    /** The interface's own binding comes first; mixins and partial interfaces follow. */
    private List<CodeBlock> parts(TypeElement type) {
        Set<TypeElement> sources = new LinkedHashSet<>();
        collectMixins(type, sources);
        List<CodeBlock> parts = new ArrayList<>();
        sources.stream()
                .filter(bound::contains)
                .forEach(source -> parts.add(part(source, Idl.availability("EVERYWHERE", false))));
        for (TypeElement candidate : bound) {
            Idl.on(candidate, "PartialInterface")
                    .filter(idl -> sources.contains(idl.type("value")))
                    .ifPresent(idl -> parts.add(part(candidate, idl.availability("EVERYWHERE"))));
        }
        return parts;
    }

    private static CodeBlock part(TypeElement source, CodeBlock availability) {
        return CodeBlock.of("new $T(new $T(), $L)", PART, Idl.bindingOf(source), availability);
    }

    private static void collectMixins(TypeElement type, Set<TypeElement> sources) {
        sources.add(type);
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .flatMap(supertype -> elementOf(supertype).stream())
                .filter(supertype -> interfaceName(supertype).isEmpty())
                .forEach(supertype -> collectMixins(supertype, sources));
    }

    private static String parentName(TypeElement type) {
        return elementOf(type.getSuperclass())
                .map(parent -> interfaceName(parent).isEmpty() ? parentName(parent) : interfaceName(parent))
                .orElse("");
    }

    private static Optional<TypeElement> elementOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? Optional.of((TypeElement) declared.asElement())
                : Optional.empty();
    }

    private static String interfaceName(TypeElement type) {
        return Idl.on(type, "WebInterface").map(idl -> idl.text("value", "")).orElse("");
    }
}
