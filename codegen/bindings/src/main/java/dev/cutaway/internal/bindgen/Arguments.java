package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The code that converts a call's arguments for a Java method's parameters. */
final class Arguments {
    private static final ClassName CONVERSIONS = Idl.script("Conversions");

    private final List<CodeBlock> expressions = new ArrayList<>();
    private int consumed;
    private int required;

    /** The first parameter takes the receiver if the method belongs to a partial interface. */
    Arguments(ExecutableElement method, boolean takesReceiver) {
        List<? extends VariableElement> parameters = method.getParameters();
        if (takesReceiver && parameters.isEmpty()) {
            throw new InvalidBinding(
                    method, "a partial interface's member needs the receiver as its first parameter, or @Static");
        }
        for (int i = 0; i < parameters.size(); i++) {
            VariableElement parameter = parameters.get(i);
            if (i == 0 && takesReceiver) {
                expressions.add(CodeBlock.of("($T) call.self()", classOf(parameter.asType())));
            } else if (method.isVarArgs() && i == parameters.size() - 1) {
                expressions.add(rest(parameter));
            } else {
                expressions.add(injected(parameter).orElseGet(() -> next(parameter)));
            }
        }
    }

    CodeBlock code() {
        return CodeBlock.join(expressions, ", ");
    }

    /** How many arguments a script must pass. */
    int required() {
        return required;
    }

    private static Optional<CodeBlock> injected(VariableElement parameter) {
        String realm = Idl.on(parameter, "Incumbent").isPresent() ? "call.incumbent()" : "call.current()";
        if (Idl.nameOf(parameter.asType()).equals(Idl.SCRIPT + ".Realm")) {
            return Optional.of(CodeBlock.of(realm));
        }
        return Idl.on(parameter, "Incumbent")
                .or(() -> Idl.on(parameter, "Current"))
                .map(unused -> CodeBlock.of("($T) $L.host()", classOf(parameter.asType()), realm));
    }

    private CodeBlock next(VariableElement parameter) {
        TypeMirror type = parameter.asType();
        String name = Idl.nameOf(type);
        String value = "call.argument(" + consumed++ + ")";
        if (!name.equals("java.util.Optional") && !name.equals(Idl.SCRIPT + ".Dictionary")) {
            required = consumed;
        }
        return convert(parameter, type, value);
    }

    private CodeBlock rest(VariableElement parameter) {
        TypeMirror element = ((ArrayType) parameter.asType()).getComponentType();
        return CodeBlock.of(
                "call.rest($L).stream().map(each -> $L).toArray($T[]::new)",
                consumed,
                convert(parameter, element, "each"),
                classOf(element));
    }

    private static CodeBlock convert(Element place, TypeMirror type, String value) {
        boolean nullable = type.getAnnotationMirrors().stream()
                .anyMatch(mirror -> Idl.nameOf(mirror.getAnnotationType()).endsWith(".Nullable"));
        CodeBlock code = convertPresent(place, type, value);
        return nullable ? CodeBlock.of("($L.isNullish() ? null : $L)", value, code) : code;
    }

    private static CodeBlock convertPresent(Element place, TypeMirror type, String value) {
        if (type instanceof ArrayType array && array.getComponentType().getKind() == TypeKind.BYTE) {
            return conversion("toBytes", value);
        }
        return switch (Idl.nameOf(type).replace(Idl.SCRIPT + ".", "")) {
            case "boolean", "java.lang.Boolean" -> CodeBlock.of("$L.toBoolean()", value);
            case "double", "java.lang.Double" -> CodeBlock.of("$L.toNumber()", value);
            case "int", "java.lang.Integer" -> conversion("toInt", value);
            case "long", "java.lang.Long" -> conversion("toLong", value);
            case "java.lang.String" -> CodeBlock.of("$L.toText()", value);
            case "JsValue" -> CodeBlock.of(value);
            case "JsObject" -> conversion("toObject", value);
            case "Callback" -> conversion("toCallback", value);
            case "Dictionary" -> CodeBlock.of("$T.of($L)", Idl.script("Dictionary"), value);
            case "java.util.Optional" -> optional(place, typeArgument(type), value);
            case "java.util.List" -> list(place, typeArgument(type), value);
            default -> object(place, type, value);
        };
    }

    private static CodeBlock optional(Element place, TypeMirror element, String value) {
        return CodeBlock.of(
                "($L.isUndefined() ? $T.empty() : $T.ofNullable($L))",
                value,
                Optional.class,
                Optional.class,
                convert(place, element, value));
    }

    private static CodeBlock list(Element place, TypeMirror element, String value) {
        String item = value.startsWith("item") ? value + "Item" : "item";
        return CodeBlock.of(
                "$L.stream().map($L -> $L).toList()", conversion("toList", value), item, convert(place, element, item));
    }

    private static CodeBlock object(Element place, TypeMirror type, String value) {
        if (!(type instanceof DeclaredType declared) || Idl.nameOf(type).startsWith("java.")) {
            throw new InvalidBinding(place, "no script value converts to " + type);
        }
        return declared.asElement().getKind() == ElementKind.ENUM
                ? CodeBlock.of("$T.toEnum($L, $T.values())", CONVERSIONS, value, classOf(type))
                : CodeBlock.of("$T.toPlatformObject($L, $T.class)", CONVERSIONS, value, classOf(type));
    }

    private static CodeBlock conversion(String method, String value) {
        return CodeBlock.of("$T.$L($L)", CONVERSIONS, method, value);
    }

    private static TypeMirror typeArgument(TypeMirror type) {
        return ((DeclaredType) type).getTypeArguments().get(0);
    }

    private static TypeName classOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? ClassName.get((TypeElement) declared.asElement())
                : TypeName.get(type);
    }
}
