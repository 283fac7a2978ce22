package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A type that needs static methods of its own to be written, read and printed. */
abstract class Composite implements WireType {
    static final CodeBlock VALUE = CodeBlock.of("value");

    private final TypeName javaType;
    private final String name;

    /** The name ends those of the methods, and is unique in the generated class. */
    Composite(TypeName javaType, String name) {
        this.javaType = javaType;
        this.name = name;
    }

    abstract void writeBody(MethodSpec.Builder code);

    abstract void readBody(MethodSpec.Builder code);

    abstract void printBody(MethodSpec.Builder code);

    final List<MethodSpec> methods() {
        MethodSpec.Builder write =
                helper("write").addParameter(javaType, "value").addParameter(IpcNames.WRITER, "out");
        writeBody(write);
        MethodSpec.Builder read = helper("read").returns(javaType).addParameter(IpcNames.READER, "in");
        readBody(read);
        MethodSpec.Builder print =
                helper("print").addParameter(javaType, "value").addParameter(IpcNames.PRINTER, "out");
        printBody(print);
        return List.of(write.build(), read.build(), print.build());
    }

    @Override
    public final TypeName javaType() {
        return javaType;
    }

    @Override
    public final CodeBlock write(CodeBlock value) {
        return CodeBlock.of("write$L($L, out)", name, value);
    }

    @Override
    public final CodeBlock read() {
        return CodeBlock.of("read$L(in)", name);
    }

    @Override
    public final CodeBlock print(CodeBlock value) {
        return CodeBlock.of("print$L($L, out)", name, value);
    }

    private MethodSpec.Builder helper(String verb) {
        return MethodSpec.methodBuilder(verb + name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
    }
}
