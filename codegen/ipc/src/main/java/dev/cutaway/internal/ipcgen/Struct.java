package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** A record's components or a method's parameters: a length, a version, then the fields. */
final class Struct {
    record Field(String name, WireType type, int minVersion) {}

    private final String owner;
    private final List<Field> fields = new ArrayList<>();

    Struct(String owner) {
        this.owner = owner;
    }

    void add(Element declaration, WireType type, int minVersion) {
        String name = declaration.getSimpleName().toString();
        if (minVersion < version()) {
            throw new IdlException(
                    declaration,
                    "%s follows a field of version %d, so it needs @MinVersion(%d) or higher"
                            .formatted(name, version(), version()));
        }
        if (minVersion > 0 && type.absentValue().isEmpty()) {
            throw new IdlException(
                    declaration, "an older peer does not send " + name + ", so make it Optional or @Nullable");
        }
        fields.add(new Field(name, type, minVersion));
    }

    List<Field> fields() {
        return fields;
    }

    int version() {
        return fields.isEmpty() ? 0 : fields.get(fields.size() - 1).minVersion();
    }

    void write(MethodSpec.Builder code, Function<Field, CodeBlock> valueOf) {
        code.addStatement("int mark = out.beginStruct($L)", version());
        for (Field field : fields) {
            code.addStatement(field.type().writeChecked(valueOf.apply(field), owner + "." + field.name()));
        }
        code.addStatement("out.endStruct(mark)");
    }

    /** Reads each field into a variable, and returns the variables as an argument list. */
    CodeBlock read(MethodSpec.Builder code) {
        code.addStatement("int mark = in.beginStruct()").addStatement("int version = in.readVersion()");
        List<CodeBlock> variables = new ArrayList<>();
        for (Field field : fields) {
            CodeBlock value = field.minVersion() == 0
                    ? field.type().read()
                    : CodeBlock.of(
                            "version >= $L ? $L : $L",
                            field.minVersion(),
                            field.type().read(),
                            field.type().absentValue().orElseThrow());
            CodeBlock variable = CodeBlock.of("$L_", field.name());
            code.addStatement("$T $L = $L", field.type().javaType(), variable, value);
            variables.add(variable);
        }
        code.addStatement("in.endStruct(mark, version > $L)", version());
        return CodeBlock.join(variables, ", ");
    }
}
