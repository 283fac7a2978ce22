package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.cutaway.internal.bindgen.idl.Argument;
import dev.cutaway.internal.bindgen.idl.Attributes;
import dev.cutaway.internal.bindgen.idl.Category;
import dev.cutaway.internal.bindgen.idl.Declaration;
import dev.cutaway.internal.bindgen.idl.Idl;
import dev.cutaway.internal.bindgen.idl.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the IDL's types as the objects that convert values at run time, and collects the dictionaries among them. */
final class TypeWriter {
    private static final ClassName PARAMETER = Annotated.types("Parameter");

    private final Idl idl;
    private final Map<String, CodeBlock> dictionaries = new TreeMap<>();

    TypeWriter(Idl idl) {
        this.idl = idl;
    }

    /** A default of null, [] or {} says that there is nothing, which Java may prefer to hear as an absence. */
    CodeBlock parameter(Argument argument, boolean prefersAbsence) {
        String presence = argument.variadic() ? "variadic" : argument.optional() ? "optional" : "required";
        CodeBlock parameter =
                CodeBlock.of("$T.$L($S, $L)", PARAMETER, presence, argument.name(), type(argument.type()));
        if (argument.fallback().isEmpty() || (prefersAbsence && !argument.hasLiteralDefault())) {
            return parameter;
        }
        CodeBlock fallback = switch (argument.fallback()) {
            case "null" -> CodeBlock.of("$T.NULL", Annotated.script("JsNullish"));
            case "undefined", "{}" -> CodeBlock.of("$T.UNDEFINED", Annotated.script("JsNullish"));
            case "[]" -> CodeBlock.of("$T.of()", List.class);
            default ->
                CodeBlock.of(
                        "$L", argument.fallback().startsWith("0x") ? argument.fallback() + "L" : argument.fallback());
        };
        return CodeBlock.of("$L.or($L)", parameter, fallback);
    }

    CodeBlock type(Type written) {
        Type type = idl.resolve(written);
        CodeBlock code = present(type);
        return type.nullable() ? create("NullableType", code) : code;
    }

    CodeBlock dictionaryCases() {
        CodeBlock.Builder cases = CodeBlock.builder();
        dictionaries.forEach((name, members) -> cases.addStatement("case $S -> $L", name, members));
        return cases.build();
    }

    private CodeBlock present(Type type) {
        Attributes attributes = type.attributes();
        CodeBlock name = CodeBlock.of("$S", type.name());
        return switch (idl.category(type)) {
            case ANY, PROMISE -> constant("BasicType", "ANY");
            case UNDEFINED, BOOLEAN, OBJECT, CALLBACK, CALLBACK_INTERFACE ->
                constant("BasicType", idl.category(type).name());
            case FLOAT ->
                constant("FloatType", type.name().toUpperCase(Locale.ROOT).replace(' ', '_'));
            case INTEGER -> integer(type);
            case STRING -> {
                CodeBlock text = constant(
                        "StringType",
                        type.name()
                                .replace("CSSOM", "DOM")
                                .replace("String", "")
                                .toUpperCase(Locale.ROOT));
                yield attributes.has("LegacyNullToEmptyString") ? create("NullToEmptyType", text) : text;
            }
            case ENUM ->
                create(
                        "EnumType",
                        name,
                        strings(idl.find(type.name()).orElseThrow().values()));
            case BUFFER -> create("BufferType", name, CodeBlock.of("$L", attributes.has("AllowShared")));
            case SEQUENCE -> create("SequenceType", type(type.arguments().get(0)));
            case RECORD ->
                create(
                        "RecordType",
                        type(type.arguments().get(0)),
                        type(type.arguments().get(1)));
            case DICTIONARY -> {
                addDictionary(type.name());
                yield create("DictionaryType", name);
            }
            case INTERFACE -> create("InterfaceType", name);
            case UNION -> union(type);
        };
    }

    /** The thirteen views of a buffer are written as one. */
    private CodeBlock union(Type type) {
        boolean anyView =
                type.arguments().stream().anyMatch(member -> member.name().equals("DataView"));
        List<CodeBlock> members = new ArrayList<>();
        for (Type member : type.arguments()) {
            if (member.name().equals("DataView")) {
                members.add(create(
                        "BufferType",
                        CodeBlock.of(
                                "$S, $L", "ArrayBufferView", member.attributes().has("AllowShared"))));
            } else if (!anyView
                    || idl.category(member) != Category.BUFFER
                    || !member.name().endsWith("Array")) {
                members.add(type(member));
            }
        }
        return CodeBlock.of("$T.of($L)", Annotated.types("UnionType"), CodeBlock.join(members, ", "));
    }

    private static CodeBlock integer(Type type) {
        int bits = switch (type.name().replace("unsigned ", "")) {
            case "byte", "octet" -> 8;
            case "short" -> 16;
            case "long" -> 32;
            default -> 64;
        };
        boolean signed = !type.name().startsWith("unsigned") && !type.name().equals("octet");
        String overflow = type.attributes().has("EnforceRange")
                ? "THROW"
                : type.attributes().has("Clamp") ? "CLAMP" : "WRAP";
        ClassName integer = Annotated.types("IntegerType");
        return CodeBlock.of("new $T($L, $L, $T.Overflow.$L)", integer, bits, signed, integer, overflow);
    }

    private void addDictionary(String name) {
        // The placeholder ends the recursion of a dictionary that contains itself.
        if (name.isEmpty() || dictionaries.putIfAbsent(name, CodeBlock.of("")) != null) {
            return;
        }
        String parent = idl.parent(name);
        addDictionary(parent);
        List<CodeBlock> parts = new ArrayList<>(List.of(CodeBlock.of("$S", parent)));
        idl.members(name).stream()
                .map(overloads -> overloads.get(0))
                .sorted(Comparator.comparing(Declaration::name))
                .map(field -> new Argument(field.name(), field.type(), !field.is("required"), false, field.value()))
                .forEach(field -> parts.add(parameter(field, true)));
        dictionaries.put(
                name, CodeBlock.of("$T.of($L)", Annotated.types("DictionaryMembers"), CodeBlock.join(parts, ",\n")));
    }

    static CodeBlock strings(List<String> values) {
        return CodeBlock.of(
                "$T.of($L)",
                List.class,
                values.stream().map(value -> CodeBlock.of("$S", value)).collect(CodeBlock.joining(", ")));
    }

    private static CodeBlock constant(String type, String name) {
        return CodeBlock.of("$T.$L", Annotated.types(type), name);
    }

    private static CodeBlock create(String type, CodeBlock... arguments) {
        return CodeBlock.of("new $T($L)", Annotated.types(type), CodeBlock.join(List.of(arguments), ", "));
    }
}
