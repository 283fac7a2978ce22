package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** How one Java type travels. The code it gives uses the variables {@code in} and {@code out}. */
interface WireType {
    TypeName javaType();

    /** A statement, without its semicolon, that writes the value. */
    CodeBlock write(CodeBlock value);

    /** An expression that reads a value. */
    CodeBlock read();

    /** A statement, without its semicolon, that prints the value. */
    CodeBlock print(CodeBlock value);

    /** What the value is in a message from a peer too old to send it, if there is such a value. */
    default Optional<CodeBlock> absentValue() {
        return Optional.empty();
    }

    default boolean acceptsNull() {
        return false;
    }

    /** Like {@link #write}, but a null gets an exception that names its place. */
    default CodeBlock writeChecked(CodeBlock value, String place) {
        return write(
                javaType().isPrimitive() || acceptsNull()
                        ? value
                        : CodeBlock.of("$T.required($L, $S)", IpcNames.WRITER, value, place));
    }
}
