package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** An {@code Optional} or a nullable value: a flag, then the value if there is one. */
final class MaybeType extends Composite {
    private final WireType content;
    private final boolean optional;

    MaybeType(TypeName javaType, String name, WireType content, boolean optional) {
        super(javaType, name);
        this.content = content;
        this.optional = optional;
    }

    @Override
    public Optional<CodeBlock> absentValue() {
        return Optional.of(empty());
    }

    @Override
    public boolean acceptsNull() {
        return !optional;
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        code.addStatement("out.writeBool($L)", isPresent())
                .beginControlFlow("if ($L)", isPresent())
                .addStatement(content.write(contentValue()))
                .endControlFlow();
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        CodeBlock present = optional ? CodeBlock.of("$T.of($L)", Optional.class, content.read()) : content.read();
        code.beginControlFlow("if (in.readBool())")
                .addStatement("return $L", present)
                .endControlFlow()
                .addStatement("return $L", empty());
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        code.beginControlFlow("if ($L)", isPresent())
                .addStatement(content.print(contentValue()))
                .nextControlFlow("else")
                .addStatement("out.value($S)", "none")
                .endControlFlow();
    }

    private CodeBlock empty() {
        return optional ? CodeBlock.of("$T.empty()", Optional.class) : CodeBlock.of("null");
    }

    private String isPresent() {
        return optional ? "value.isPresent()" : "value != null";
    }

    private CodeBlock contentValue() {
        return optional ? CodeBlock.of("value.get()") : VALUE;
    }
}
