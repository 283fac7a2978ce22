package dev.cutaway.internal.bindgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * Writes one class's binding: a switch that calls its members. A switch costs nothing at start-up, where a lambda for
 * each member would cost a class.
 */
final class BindingWriter {
    private BindingWriter() {}

    static TypeSpec.Builder write(JavaClass source) {
        MethodSpec.Builder invoke = override("invoke", ClassName.OBJECT)
                .addParameter(int.class, "member")
                .addParameter(Annotated.runtime("Call"), "call")
                .beginControlFlow("switch (member)");
        source.members().forEach(member -> invoke.addCode(caseOf(member)));
        invoke.addStatement("default -> throw new $T(member)", IndexOutOfBoundsException.class)
                .endControlFlow();
        TypeName anyClass =
                ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));
        return TypeSpec.classBuilder(Annotated.bindingOf(source.type()))
                .addSuperinterface(Annotated.runtime("Binding"))
                .addMethod(override("type", anyClass)
                        .addStatement("return $T.class", ClassName.get(source.type()))
                        .build())
                .addMethod(invoke.build());
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    private static CodeBlock caseOf(JavaMember member) {
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("case $L ->", member.number());
        ClassName owner = ClassName.get(member.owner());
        ExecutableElement method = member.method();
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            code.addStatement("return new $T($L)", owner, member.arguments().code());
        } else {
            CodeBlock target =
                    CodeBlock.of(method.getModifiers().contains(Modifier.STATIC) ? "$T" : "(($T) call.self())", owner);
            CodeBlock call = CodeBlock.of(
                    "$L.$L($L)",
                    target,
                    method.getSimpleName(),
                    member.arguments().code());
            if (method.getReturnType().getKind() == TypeKind.VOID) {
                code.addStatement(call).addStatement("return $T.UNDEFINED", Annotated.script("JsNullish"));
            } else {
                code.addStatement("return $L", call);
            }
        }
        return code.endControlFlow().build();
    }
}
