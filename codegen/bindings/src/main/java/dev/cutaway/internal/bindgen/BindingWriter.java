package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Writes one class's binding: a table of its members, and a switch that calls them. A switch costs
 * nothing at start-up, where a lambda for each member would cost a class.
 */
final class BindingWriter {
    private static final ClassName MEMBER = Idl.runtime("Member");

    private final TypeElement type;
    private final boolean partial;
    private final CodeBlock.Builder table = CodeBlock.builder();
    private final CodeBlock.Builder cases = CodeBlock.builder();
    private int count;

    BindingWriter(TypeElement type) {
        this.type = type;
        this.partial = Idl.on(type, "PartialInterface").isPresent();
    }

    TypeSpec.Builder write() {
        type.getEnclosedElements().forEach(this::addMember);
        addDeclaredAttributes();
        return TypeSpec.classBuilder(Idl.bindingOf(type))
                .addSuperinterface(Idl.runtime("Binding"))
                .addMethod(override(
                                "type",
                                ParameterizedTypeName.get(
                                        ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)))
                        .addStatement("return $T.class", ClassName.get(type))
                        .build())
                .addMethod(override("describe", TypeName.VOID)
                        .addParameter(Idl.runtime("MemberTable"), "table")
                        .addCode(table.build())
                        .build())
                .addMethod(override("invoke", ClassName.OBJECT)
                        .addParameter(int.class, "member")
                        .addParameter(Idl.runtime("Call"), "call")
                        .beginControlFlow("switch (member)")
                        .addCode(cases.build())
                        .addStatement("default -> throw new $T(member)", IndexOutOfBoundsException.class)
                        .endControlFlow()
                        .build());
    }

    private static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    private void addDeclaredAttributes() {
        Idl.on(type, "WebInterface")
                .or(() -> Idl.on(type, "PartialInterface"))
                .map(idl -> idl.text("handlers", ""))
                .filter(handlers -> !handlers.isEmpty())
                .ifPresent(handlers -> table.addStatement("table.handlers($S)", handlers));
        Idl.on(type, "Reflect")
                .ifPresent(idl -> table.addStatement(
                        "table.reflect($S, $S, $S)",
                        idl.text("strings", ""),
                        idl.text("booleans", ""),
                        idl.text("urls", "")));
    }

    private void addMember(Element member) {
        String name = member.getSimpleName().toString();
        if (Idl.on(member, "Constant").isPresent()) {
            table.addStatement("table.constant($S, $T.$L)", name, ClassName.get(type), name);
        }
        if (member instanceof ExecutableElement method) {
            Idl.on(method, "Getter")
                    .ifPresent(idl -> add(
                            method,
                            idl.flag("replaceable") ? "REPLACEABLE_GETTER" : "GETTER",
                            idl.text("value", name)));
            Idl.on(method, "Setter").ifPresent(idl -> add(method, "SETTER", idl.text("value", attributeOf(name))));
            Idl.on(method, "Operation").ifPresent(idl -> add(method, "OPERATION", idl.text("value", name)));
            Idl.on(method, "Constructor").ifPresent(idl -> add(method, "CONSTRUCTOR", idl.text("value", "")));
        }
    }

    private static String attributeOf(String setter) {
        return setter.matches("set[A-Z].*") ? Character.toLowerCase(setter.charAt(3)) + setter.substring(4) : setter;
    }

    private void add(ExecutableElement method, String kind, String name) {
        boolean javaStatic = method.getModifiers().contains(Modifier.STATIC);
        if (method.getModifiers().contains(Modifier.PRIVATE)) {
            throw new InvalidBinding(method, "a bound member cannot be private");
        }
        if (partial && !javaStatic) {
            throw new InvalidBinding(method, "a partial interface's member must be static");
        }
        boolean isStatic = kind.equals("CONSTRUCTOR")
                || (partial ? Idl.on(method, "Static").isPresent() : javaStatic);
        Arguments arguments = new Arguments(method, partial && !isStatic);
        boolean promise = Idl.nameOf(method.getReturnType()).equals(Idl.SCRIPT + ".JsPromise");
        table.addStatement(
                "table.add(new $T($T.Kind.$L, $S, $L, $L, $L, this, $L))",
                MEMBER,
                MEMBER,
                kind,
                name,
                arguments.required(),
                isStatic,
                promise,
                count);

        cases.beginControlFlow("case $L ->", count++);
        ClassName owner = ClassName.get(type);
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            cases.addStatement("return new $T($L)", owner, arguments.code());
        } else {
            CodeBlock target = CodeBlock.of(javaStatic ? "$T" : "(($T) call.self())", owner);
            CodeBlock call = CodeBlock.of("$L.$L($L)", target, method.getSimpleName(), arguments.code());
            if (method.getReturnType().getKind() == TypeKind.VOID) {
                cases.addStatement(call).addStatement("return $T.UNDEFINED", Idl.script("JsNullish"));
            } else {
                cases.addStatement("return $L", call);
            }
        }
        cases.endControlFlow();
    }
}
