package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** An array of numbers or booleans: a count, then the items. */
final class PrimitiveArrayType extends Composite {
    private final WireType item;

    PrimitiveArrayType(TypeName javaType, String name, WireType item) {
        super(javaType, name);
        this.item = item;
    }

    @Override
    public Optional<CodeBlock> absentValue() {
        return Optional.of(CodeBlock.of("new $T[0]", item.javaType()));
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        code.addStatement("out.writeInt(value.length)")
                .beginControlFlow("for ($T item : value)", item.javaType())
                .addStatement(item.write(CodeBlock.of("item")))
                .endControlFlow();
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        code.addStatement("$T items = new $T[in.readCount()]", javaType(), item.javaType())
                .beginControlFlow("for (int i = 0; i < items.length; i++)")
                .addStatement("items[i] = $L", item.read())
                .endControlFlow()
                .addStatement("return items");
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        code.addStatement("out.array(value.length, $S)", item.javaType() + "s");
    }
}
