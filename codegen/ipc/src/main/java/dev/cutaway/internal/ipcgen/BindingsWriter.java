package dev.cutaway.internal.ipcgen;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javax.annotation.processing.Generated;
import javax.lang.model.element.Modifier;

/** Writes the one class that an interface needs: its type, its proxy and its codecs. */
final class BindingsWriter {
    private static final TypeName ARGUMENTS = ArrayTypeName.of(Object.class);

    private final InterfaceModel model;
    private final ClassName ipcInterface;
    private final ClassName bindings;

    BindingsWriter(InterfaceModel model) {
        this.model = model;
        this.ipcInterface = ClassName.get(model.declaration());
        this.bindings = IpcNames.bindingsOf(model.declaration());
    }

    JavaFile write() {
        TypeName interfaceType = ParameterizedTypeName.get(IpcNames.INTERFACE_TYPE, ipcInterface);
        TypeSpec.Builder type = TypeSpec.classBuilder(bindings)
                .addOriginatingElement(model.declaration())
                .addJavadoc("The IPC bindings of {@link $T}.\n", ipcInterface)
                .addAnnotation(AnnotationSpec.builder(Generated.class)
                        .addMember("value", "$S", IpcProcessor.class.getName())
                        .build())
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "{$S, $S, $S, $S}", "unchecked", "cast", "all", "NullAway")
                        .build())
                .addModifiers(Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(IpcNames.BINDINGS, ipcInterface))
                .addField(methodTable())
                .addField(FieldSpec.builder(interfaceType, "TYPE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("The interface at run time.\n")
                        .initializer("new $T()", bindings)
                        .build())
                .addFields(model.wireTypes().codecFields())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement(
                                "super($S, $L, $L, METHODS)",
                                ipcInterface.simpleName(),
                                String.valueOf(model.id()),
                                model.version())
                        .build())
                .addMethod(MethodSpec.methodBuilder("proxyFor")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PROTECTED)
                        .returns(ipcInterface)
                        .addParameter(IpcNames.CALL_SINK, "sink")
                        .addStatement("return new $T(sink)", proxyName())
                        .build())
                .addMethods(argumentCodecs())
                .addMethods(replyCodecs())
                .addMethod(dispatch())
                .addType(proxy());
        if (model.declaration().getModifiers().contains(Modifier.PUBLIC)) {
            type.addModifiers(Modifier.PUBLIC);
        }
        model.wireTypes().composites().forEach(composite -> type.addMethods(composite.methods()));
        return JavaFile.builder(bindings.packageName(), type.build()).build();
    }

    private FieldSpec methodTable() {
        CodeBlock.Builder rows = CodeBlock.builder().add("{\n").indent();
        for (MethodModel method : model.methods()) {
            String name = ipcInterface.simpleName() + "." + IpcNames.capitalize(method.name());
            rows.add(
                    "new $T($L, $L, $S, $T.Kind.$L, $L),\n",
                    IpcNames.METHOD,
                    indexOf(method),
                    String.valueOf(method.id()),
                    name,
                    IpcNames.METHOD,
                    method.kind(),
                    method.minVersion());
        }
        return FieldSpec.builder(
                        ArrayTypeName.of(IpcNames.METHOD), "METHODS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(rows.unindent().add("}").build())
                .build();
    }

    private List<MethodSpec> argumentCodecs() {
        return List.of(
                byMethod(
                        override("writeArguments")
                                .addParameter(ARGUMENTS, "arguments")
                                .addParameter(IpcNames.WRITER, "out"),
                        (method, code) -> method.parameters().write(code, field -> argument(method, field))),
                byMethod(
                        override("readArguments").returns(ARGUMENTS).addParameter(IpcNames.READER, "in"),
                        (method, code) -> code.addStatement(
                                "return new $T {$L}",
                                ARGUMENTS,
                                method.parameters().read(code))),
                byMethod(
                        override("printArguments")
                                .addParameter(ARGUMENTS, "arguments")
                                .addParameter(IpcNames.PRINTER, "out"),
                        (method, code) -> method.parameters()
                                .fields()
                                .forEach(field -> code.addStatement("out.argument($S)", field.name())
                                        .addStatement(field.type().print(argument(method, field))))));
    }

    private List<MethodSpec> replyCodecs() {
        return List.of(
                byMethod(
                        override("writeReply")
                                .addParameter(Object.class, "reply")
                                .addParameter(IpcNames.WRITER, "out"),
                        (method, code) -> method.reply()
                                .ifPresent(type -> code.addStatement(
                                        type.writeChecked(cast(type, "reply"), "the reply to " + method.name())))),
                byMethod(
                        override("readReply").returns(Object.class).addParameter(IpcNames.READER, "in"),
                        (method, code) -> code.addStatement(
                                "return $L", method.reply().map(WireType::read).orElse(CodeBlock.of("null")))),
                byMethod(
                        override("printReply")
                                .addParameter(Object.class, "reply")
                                .addParameter(IpcNames.PRINTER, "out"),
                        (method, code) -> method.reply()
                                .ifPresent(type -> code.addStatement("out.argument($S)", "reply")
                                        .addStatement(type.print(cast(type, "reply"))))));
    }

    private MethodSpec dispatch() {
        MethodSpec.Builder signature = MethodSpec.methodBuilder("dispatch")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(ParameterizedTypeName.get(
                        ClassName.get(CompletableFuture.class), WildcardTypeName.subtypeOf(Object.class)))
                .addParameter(ipcInterface, "target")
                .addParameter(int.class, "method")
                .addParameter(ARGUMENTS, "arguments");
        return byMethod(signature, (method, code) -> {
            CodeBlock arguments = method.parameters().fields().stream()
                    .map(field -> argument(method, field))
                    .collect(CodeBlock.joining(", "));
            if (method.isOneWay()) {
                code.addStatement("target.$L($L)", method.name(), arguments).addStatement("return null");
            } else {
                code.addStatement("return target.$L($L)", method.name(), arguments);
            }
        });
    }

    private TypeSpec proxy() {
        TypeSpec.Builder proxy = TypeSpec.classBuilder(proxyName())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(ipcInterface)
                .addField(IpcNames.CALL_SINK, "sink", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(IpcNames.CALL_SINK, "sink")
                        .addStatement("this.sink = sink")
                        .build());
        for (MethodModel method : model.methods()) {
            String arguments = method.parameters().fields().stream()
                    .map(Struct.Field::name)
                    .collect(joining(", "));
            proxy.addMethod(MethodSpec.overriding(method.declaration())
                    .addStatement(
                            "$L($T.METHODS[$L], new $T {$L})",
                            method.isOneWay() ? "this.sink.send" : "return this.sink.call",
                            bindings,
                            indexOf(method),
                            ARGUMENTS,
                            arguments)
                    .build());
        }
        return proxy.build();
    }

    private ClassName proxyName() {
        return bindings.nestedClass("GeneratedProxy");
    }

    private MethodSpec byMethod(MethodSpec.Builder code, BiConsumer<MethodModel, MethodSpec.Builder> body) {
        code.beginControlFlow("switch (method)");
        for (MethodModel method : model.methods()) {
            code.beginControlFlow("case $L ->", indexOf(method));
            body.accept(method, code);
            code.endControlFlow();
        }
        return code.addStatement("default -> throw new $T(method)", IndexOutOfBoundsException.class)
                .endControlFlow()
                .build();
    }

    private int indexOf(MethodModel method) {
        return model.methods().indexOf(method);
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(int.class, "method");
    }

    private static CodeBlock argument(MethodModel method, Struct.Field field) {
        return cast(field.type(), "arguments[" + method.parameters().fields().indexOf(field) + "]");
    }

    private static CodeBlock cast(WireType type, String value) {
        return CodeBlock.of("(($T) $L)", type.javaType(), value);
    }
}
