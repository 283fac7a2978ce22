package dev.cutaway.internal.bindgen;

import dev.cutaway.internal.bindgen.idl.Argument;
import dev.cutaway.internal.bindgen.idl.Category;
import dev.cutaway.internal.bindgen.idl.Idl;
import dev.cutaway.internal.bindgen.idl.Type;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Holds a Java method's types against the IDL's. Each problem says what to write instead. */
record TypeCheck(Idl idl, JavaClasses classes) {

    /** Why the method cannot take these arguments. It may leave out the last ones, which it has no use for. */
    Optional<String> argumentProblem(Arguments java, List<Argument> arguments) {
        for (int i = 0; i < Math.max(java.count(), arguments.size()); i++) {
            TypeMirror type = java.typeAt(i).orElse(null);
            if (type == null) {
                break;
            }
            if (i >= arguments.size()) {
                if (!mayBeAbsent(type)) {
                    return Optional.of("there is no argument " + (i + 1)
                            + "; remove it, or make it an Optional if another overload has it");
                }
            } else if (!takes(type, arguments.get(i), i >= java.count())) {
                return Optional.of("take '%s' as %s".formatted(arguments.get(i), suggestion(arguments.get(i))));
            }
        }
        return Optional.empty();
    }

    Optional<String> resultProblem(TypeMirror java, Type result) {
        return gives(java, result) ? Optional.empty() : Optional.of("return " + suggestion(result));
    }

    private boolean takes(TypeMirror java, Argument argument, boolean isRest) {
        if (argument.variadic() && !isRest) {
            return false;
        }
        boolean mayLack = argument.optional() && argument.fallback().isEmpty() && !isRest;
        return (!mayLack || mayBeAbsent(java)) && takes(java, argument.type());
    }

    private boolean takes(TypeMirror java, Type written) {
        Type type = idl.resolve(written);
        TypeMirror inner = unwrapped(java);
        return nameOf(inner).equals("JsValue")
                || ((!type.nullable() || mayBeAbsent(java))
                        && possible(type).stream().allMatch(each -> takesOne(inner, each)));
    }

    private boolean takesOne(TypeMirror java, Type type) {
        Category category = idl.category(type);
        return switch (nameOf(java)) {
            case "boolean", "Boolean" -> category == Category.BOOLEAN;
            case "int", "Integer", "long", "Long" -> category == Category.INTEGER;
            case "double", "Double" -> category == Category.INTEGER || category == Category.FLOAT;
            case "String" -> category == Category.STRING || category == Category.ENUM;
            case "array" -> category == Category.BUFFER;
            case "List" ->
                category == Category.SEQUENCE
                        && takes(Arguments.typeArgument(java), type.arguments().get(0));
            case "Dictionary" -> category == Category.DICTIONARY;
            case "Callback" -> category == Category.CALLBACK || category == Category.CALLBACK_INTERFACE;
            case "JsObject" -> category.isObject() && category != Category.PROMISE;
            default ->
                isEnum(java) ? category == Category.ENUM : category == Category.INTERFACE && isRelated(java, type);
        };
    }

    private boolean gives(TypeMirror java, Type written) {
        Type type = idl.resolve(written);
        return type.isUnion()
                ? type.arguments().stream().anyMatch(each -> givesOne(unwrapped(java), each))
                : givesOne(unwrapped(java), type);
    }

    private boolean givesOne(TypeMirror java, Type type) {
        Category category = idl.category(type);
        boolean isObject = category.isObject();
        if (category == Category.ANY) {
            return true;
        }
        return switch (nameOf(java)) {
            case "JsValue", "Object", "JsConvertible", "wildcard", "typevar" -> true;
            case "void" -> category == Category.UNDEFINED || type.toString().equals("Promise<undefined>");
            case "boolean", "Boolean" -> category == Category.BOOLEAN;
            case "int", "Integer", "long", "Long", "double", "Double", "Number" ->
                category == Category.INTEGER || category == Category.FLOAT;
            case "String" -> category == Category.STRING || category == Category.ENUM;
            case "array" -> category == Category.BUFFER;
            case "List" ->
                category == Category.SEQUENCE
                        && gives(Arguments.typeArgument(java), type.arguments().get(0));
            case "Map" -> category == Category.DICTIONARY || category == Category.RECORD || category == Category.OBJECT;
            case "JsPromise" -> category == Category.PROMISE || category == Category.OBJECT;
            default ->
                isEnum(java)
                        ? category == Category.ENUM || category == Category.STRING
                        : isObject && isRelated(java, type);
        };
    }

    /** The members of a union that a page can have a value of. */
    private List<Type> possible(Type type) {
        return !type.isUnion()
                ? List.of(type)
                : type.arguments().stream()
                        .filter(each -> idl.category(each) != Category.INTERFACE
                                || classes.named(each.name()).isPresent())
                        .toList();
    }

    /** False only where both are web interfaces, and neither extends the other. */
    private boolean isRelated(TypeMirror java, Type type) {
        TypeElement actual = JavaClasses.elementOf(java).orElse(null);
        TypeElement expected = classes.named(type.name()).map(JavaClass::type).orElse(null);
        return actual == null
                || expected == null
                || Annotated.on(actual, "WebInterface").isEmpty()
                || JavaClasses.isA(actual, expected.toString())
                || JavaClasses.isA(expected, actual.toString());
    }

    private String suggestion(Argument argument) {
        String plain = suggestion(argument.type());
        if (argument.variadic()) {
            return plain + "...";
        }
        return argument.optional() && argument.fallback().isEmpty()
                ? "Optional<" + boxed(plain.replace("@Nullable ", "")) + ">"
                : plain;
    }

    private String suggestion(Type written) {
        Type type = idl.resolve(written);
        List<Type> members = possible(type);
        Type only = members.size() == 1 ? members.get(0) : type;
        String plain = switch (idl.category(only)) {
            case ANY, UNION -> "JsValue";
            case UNDEFINED -> "void";
            case BOOLEAN -> "boolean";
            case INTEGER -> only.name().endsWith("long long") ? "long" : "int";
            case FLOAT -> "double";
            case STRING, ENUM -> "String";
            case OBJECT, BUFFER, RECORD, CALLBACK_INTERFACE -> "JsObject";
            case SEQUENCE -> "List<" + boxed(suggestion(only.arguments().get(0))) + ">";
            case PROMISE -> "JsPromise (JsValue as an argument)";
            case DICTIONARY -> "Dictionary (a Map as a result)";
            case CALLBACK -> "Callback";
            case INTERFACE ->
                classes.named(only.name())
                        .map(each -> each.type().getSimpleName().toString())
                        .orElse("a new @WebInterface(\"" + only.name() + "\")");
        };
        return type.nullable() && !plain.equals("JsValue") ? "@Nullable " + boxed(plain) : plain;
    }

    private static String boxed(String type) {
        return type.equals("int") ? "Integer" : Character.toUpperCase(type.charAt(0)) + type.substring(1);
    }

    static boolean isOptional(TypeMirror java) {
        return nameOf(java).equals("Optional");
    }

    private static boolean mayBeAbsent(TypeMirror java) {
        return isOptional(java) || Annotated.isNullable(java) || nameOf(java).matches("JsValue|Dictionary");
    }

    private static TypeMirror unwrapped(TypeMirror java) {
        return isOptional(java) ? Arguments.typeArgument(java) : java;
    }

    private static boolean isEnum(TypeMirror java) {
        return JavaClasses.elementOf(java)
                .filter(each -> each.getKind() == ElementKind.ENUM)
                .isPresent();
    }

    private static String nameOf(TypeMirror java) {
        String name = Annotated.nameOf(java);
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
