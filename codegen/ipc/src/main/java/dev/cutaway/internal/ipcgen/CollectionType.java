package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A list or a set: a count, then the items. What is read keeps its order and cannot be changed. */
final class CollectionType extends Composite {
    private static final CodeBlock ITEM = CodeBlock.of("item");

    private final WireType item;
    private final boolean set;

    CollectionType(TypeName javaType, String name, WireType item, boolean set) {
        super(javaType, name);
        this.item = item;
        this.set = set;
    }

    @Override
    public Optional<CodeBlock> absentValue() {
        return Optional.of(CodeBlock.of("$T.of()", set ? Set.class : List.class));
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        code.addStatement("out.writeInt(value.size())")
                .beginControlFlow("for ($T item : value)", item.javaType())
                .addStatement(item.writeChecked(ITEM, "an item"))
                .endControlFlow();
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        // The collection grows as items arrive, so a count that lies allocates nothing.
        code.addStatement("$T items = new $T<>()", javaType(), set ? LinkedHashSet.class : ArrayList.class)
                .beginControlFlow("for (int left = in.readCount(); left > 0; left--)");
        if (set) {
            code.beginControlFlow("if (!items.add($L))", item.read())
                    .addStatement("throw new $T($S)", IpcNames.MALFORMED, "a set holds an item twice")
                    .endControlFlow();
        } else {
            code.addStatement("items.add($L)", item.read());
        }
        code.endControlFlow().addStatement("return $T.unmodifiable$L(items)", Collections.class, set ? "Set" : "List");
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        code.addStatement("out.open($S)", "[")
                .beginControlFlow("for ($T item : value)", item.javaType())
                .addStatement("if (out.isFull()) break")
                .addStatement(item.print(ITEM))
                .endControlFlow()
                .addStatement("out.close($S)", "]");
    }
}
