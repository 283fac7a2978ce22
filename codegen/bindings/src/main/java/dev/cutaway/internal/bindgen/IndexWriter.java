package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.cutaway.internal.bindgen.idl.Attributes;
import dev.cutaway.internal.bindgen.idl.Definition;
import dev.cutaway.internal.bindgen.idl.Idl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Writes the index, which names every interface and dictionary but loads none until a script needs it. The tables of
 * members are here, as an interface has members from floors above its class.
 */
record IndexWriter(Idl idl, JavaClasses classes, TypeWriter types) {
    private static final ClassName ENTRY = Annotated.runtime("InterfaceEntry");
    private static final ClassName TABLE = Annotated.runtime("MemberTable");
    private static final ClassName DICTIONARY = Annotated.types("DictionaryMembers");

    TypeSpec.Builder write(TypeElement marker, Map<JavaClass, CodeBlock> tables) {
        TypeSpec.Builder index = TypeSpec.classBuilder(marker.getSimpleName() + "Index");
        List<CodeBlock> entries = new ArrayList<>();
        CodeBlock.Builder cases = CodeBlock.builder();
        tables.forEach((source, members) -> {
            String holder = "Of" + source.interfaceName();
            entries.add(entry(source));
            cases.addStatement("case $S -> $L.load()", source.interfaceName(), holder);
            index.addType(lazy(
                    holder,
                    MethodSpec.methodBuilder("load")
                            .returns(TABLE)
                            .addStatement(
                                    "$T table = new $T(new $T().type())",
                                    TABLE,
                                    TABLE,
                                    Annotated.bindingOf(source.type()))
                            .addCode(members)
                            .addStatement("return table")));
        });
        return index.addSuperinterface(Annotated.runtime("BindingIndex"))
                .addMethod(BindingWriter.override(
                                "interfaces", ParameterizedTypeName.get(ClassName.get(List.class), ENTRY))
                        .addStatement(
                                "return $T.of(new $T[] {\n$L})", List.class, ENTRY, CodeBlock.join(entries, ",\n"))
                        .build())
                .addMethod(BindingWriter.override("members", TABLE)
                        .addParameter(String.class, "name")
                        .addCode(switchOnName(cases.build()))
                        .build())
                .addMethod(BindingWriter.override("dictionary", DICTIONARY)
                        .addParameter(String.class, "name")
                        .addStatement("return Dictionaries.load(name)")
                        .build())
                .addType(lazy(
                        "Dictionaries",
                        MethodSpec.methodBuilder("load")
                                .returns(DICTIONARY)
                                .addParameter(String.class, "name")
                                .addCode(switchOnName(types.dictionaryCases()))));
    }

    /** A class of its own is not loaded until its method is called. */
    private static TypeSpec lazy(String name, MethodSpec.Builder method) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addMethod(method.addModifiers(Modifier.STATIC).build())
                .build();
    }

    private static CodeBlock switchOnName(CodeBlock cases) {
        return CodeBlock.builder()
                .beginControlFlow("return switch (name)")
                .add(cases)
                .addStatement("default -> throw new $T(name)", IllegalArgumentException.class)
                .endControlFlow("")
                .build();
    }

    private CodeBlock entry(JavaClass source) {
        String name = source.interfaceName();
        Definition definition = idl.find(name).orElseThrow();
        Attributes attributes = definition.attributes();
        List<String> factories = source.members().stream()
                .filter(member -> member.role() == JavaMember.Role.CONSTRUCTOR
                        && !member.name().isEmpty())
                .map(JavaMember::name)
                .distinct()
                .toList();
        return CodeBlock.of(
                "new $T($S, $S, $S, $S, $S, $S, $L, $T.Kind.$L)",
                ENTRY,
                name,
                classes.parent(source.type()).map(JavaClass::interfaceName).orElse(""),
                ClassName.get(source.type()).reflectionName(),
                String.join(" ", factories),
                String.join(" ", attributes.list("LegacyWindowAlias")),
                String.join("", attributes.list("LegacyNamespace")),
                availability(
                        idl.isMarked(name, "LegacyNoInterfaceObject") ? List.of() : attributes.list("Exposed"),
                        attributes.has("SecureContext")),
                ENTRY,
                definition.kind());
    }

    /** The code for an {@code [Exposed]} with these global names, and for {@code [SecureContext]}. */
    static CodeBlock availability(List<String> globals, boolean secure) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.of($L", Annotated.runtime("Availability"), secure);
        globals.stream()
                .flatMap(global -> scopesOf(global).stream())
                .forEach(scope -> code.add(", $T.$L", ClassName.get(Annotated.PACKAGE, "Exposure"), scope));
        return code.add(")").build();
    }

    private static List<String> scopesOf(String global) {
        return switch (global) {
            case "*" -> List.of("WINDOW", "DEDICATED_WORKER", "SHARED_WORKER", "SERVICE_WORKER", "ANIMATION_WORKLET");
            case "Worklet", "AnimationWorklet" -> List.of("ANIMATION_WORKLET");
            case "Worker" -> List.of("DEDICATED_WORKER", "SHARED_WORKER", "SERVICE_WORKER");
            case "Window" -> List.of("WINDOW");
            case "DedicatedWorker" -> List.of("DEDICATED_WORKER");
            case "SharedWorker" -> List.of("SHARED_WORKER");
            case "ServiceWorker" -> List.of("SERVICE_WORKER");
            default -> List.of();
        };
    }
}
