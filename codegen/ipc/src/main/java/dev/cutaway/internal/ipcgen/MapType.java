package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A count, then each key with its value. What is read keeps its order and cannot be changed. */
final class MapType extends Composite {
    private static final CodeBlock ENTRY_KEY = CodeBlock.of("entry.getKey()");
    private static final CodeBlock ENTRY_VALUE = CodeBlock.of("entry.getValue()");

    private final WireType key;
    private final WireType content;

    MapType(TypeName javaType, String name, WireType key, WireType content) {
        super(javaType, name);
        this.key = key;
        this.content = content;
    }

    @Override
    public Optional<CodeBlock> absentValue() {
        return Optional.of(CodeBlock.of("$T.of()", Map.class));
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        code.addStatement("out.writeInt(value.size())")
                .beginControlFlow("for (var entry : value.entrySet())")
                .addStatement(key.writeChecked(ENTRY_KEY, "a key"))
                .addStatement(content.writeChecked(ENTRY_VALUE, "a map's value"))
                .endControlFlow();
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        code.addStatement("$T entries = new $T<>()", javaType(), LinkedHashMap.class)
                .addStatement("int count = in.readCount()")
                .beginControlFlow("for (int i = 0; i < count; i++)")
                .addStatement("entries.put($L, $L)", key.read(), content.read())
                .endControlFlow()
                .beginControlFlow("if (entries.size() != count)")
                .addStatement("throw new $T($S)", IpcNames.MALFORMED, "a map holds a key twice")
                .endControlFlow()
                .addStatement("return $T.unmodifiableMap(entries)", Collections.class);
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        code.addStatement("out.open($S)", "{")
                .beginControlFlow("for (var entry : value.entrySet())")
                .addStatement("if (out.isFull()) break")
                .addStatement(key.print(ENTRY_KEY))
                .addStatement("out.colon()")
                .addStatement(content.print(ENTRY_VALUE))
                .endControlFlow()
                .addStatement("out.close($S)", "}");
    }
}
