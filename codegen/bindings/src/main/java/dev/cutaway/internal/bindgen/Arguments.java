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
import org.jspecify.annotations.Nullable;

/** The code that hands a call's arguments, which the IDL has converted already, to a Java method's parameters. */
final class Arguments {
    private static final ClassName CONVERSIONS = Annotated.script("Conversions");

    private final List<CodeBlock> expressions = new ArrayList<>();
    private final List<TypeMirror> fromScript = new ArrayList<>();
    private @Nullable TypeMirror rest;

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

    /** The type that receives a script's argument, unless the method ignores it. */
    Optional<TypeMirror> typeAt(int index) {
        return Optional.ofNullable(index < fromScript.size() ? fromScript.get(index) : rest);
    }

    /** How many parameters take one argument each. */
    int count() {
        return fromScript.size();
    }

    boolean takesRest() {
        return rest != null;
    }

    private static Optional<CodeBlock> injected(VariableElement parameter) {
        String realm = Annotated.on(parameter, "Incumbent").isPresent() ? "call.incumbent()" : "call.current()";
        if (Annotated.nameOf(parameter.asType()).equals(Annotated.SCRIPT + ".Realm")) {
            return Optional.of(CodeBlock.of(realm));
        }
        return Annotated.on(parameter, "Incumbent")
                .or(() -> Annotated.on(parameter, "Current"))
                .map(unused -> CodeBlock.of("($T) $L.host()", classOf(parameter.asType()), realm));
    }

    private CodeBlock next(VariableElement parameter) {
        TypeMirror type = parameter.asType();
        String value = "call.argument(" + fromScript.size() + ")";
        fromScript.add(type);
        return convert(parameter, type, value);
    }

    private CodeBlock rest(VariableElement parameter) {
        TypeMirror element = ((ArrayType) parameter.asType()).getComponentType();
        rest = element;
        return CodeBlock.of(
                "call.rest($L).stream().map(each -> $L).toArray($T[]::new)",
                fromScript.size(),
                convert(parameter, element, "each"),
                classOf(element));
    }

    private static CodeBlock convert(Element place, TypeMirror type, String value) {
        CodeBlock code = convertPresent(place, type, value);
        return Annotated.isNullable(type) ? CodeBlock.of("($L.isNullish() ? null : $L)", value, code) : code;
    }

    private static CodeBlock convertPresent(Element place, TypeMirror type, String value) {
        if (type instanceof ArrayType array && array.getComponentType().getKind() == TypeKind.BYTE) {
            return conversion("toBytes", value);
        }
        return switch (Annotated.nameOf(type).replace(Annotated.SCRIPT + ".", "")) {
            case "boolean", "java.lang.Boolean" -> CodeBlock.of("$L.toBoolean()", value);
            case "double", "java.lang.Double" -> CodeBlock.of("$L.toNumber()", value);
            case "int", "java.lang.Integer" -> conversion("toInt", value);
            case "long", "java.lang.Long" -> conversion("toLong", value);
            case "java.lang.String" -> CodeBlock.of("$L.toText()", value);
            case "JsValue" -> CodeBlock.of(value);
            case "JsObject" -> conversion("toObject", value);
            case "Callback" -> conversion("toCallback", value);
            case "Dictionary" -> CodeBlock.of("$T.of($L)", Annotated.script("Dictionary"), value);
            case "java.util.Optional" -> optional(place, typeArgument(type), value);
            case "java.util.List" -> list(place, typeArgument(type), value);
            default -> object(place, type, value);
        };
    }

    private static CodeBlock optional(Element place, TypeMirror element, String value) {
        return CodeBlock.of(
                "($L.$L() ? $T.empty() : $T.ofNullable($L))",
                value,
                Annotated.nameOf(element).endsWith(".JsValue") ? "isUndefined" : "isNullish",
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
        if (!(type instanceof DeclaredType declared) || Annotated.nameOf(type).startsWith("java.")) {
            throw new InvalidBinding(place, "no script value converts to " + type);
        }
        return declared.asElement().getKind() == ElementKind.ENUM
                ? CodeBlock.of("$T.toEnum($L, $T.values())", CONVERSIONS, value, classOf(type))
                : CodeBlock.of("$T.toPlatformObject($L, $T.class)", CONVERSIONS, value, classOf(type));
    }

    private static CodeBlock conversion(String method, String value) {
        return CodeBlock.of("$T.$L($L)", CONVERSIONS, method, value);
    }

    static TypeMirror typeArgument(TypeMirror type) {
        return ((DeclaredType) type).getTypeArguments().get(0);
    }

    private static TypeName classOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? ClassName.get((TypeElement) declared.asElement())
                : TypeName.get(type);
    }
}
