package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** A record travels as a {@link Struct}, and is rebuilt by its canonical constructor. */
final class RecordType extends Composite {
    private final TypeElement declaration;
    private final Struct struct;

    RecordType(DeclaredType type, String name) {
        super(TypeName.get(type), name);
        declaration = (TypeElement) type.asElement();
        struct = new Struct(declaration.getSimpleName().toString());
    }

    /** The fields are added afterwards, because one may contain the record again. */
    Struct struct() {
        return struct;
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        struct.write(code, RecordType::component);
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        CodeBlock components = struct.read(code);
        code.addStatement("return new $T($L)", javaType(), components);
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        if (declaresToString()) {
            code.addStatement("out.value(value)");
            return;
        }
        code.addStatement("out.open($S)", declaration.getSimpleName() + "(");
        for (Struct.Field field : struct.fields()) {
            code.addStatement("out.field($S)", field.name())
                    .addStatement(field.type().print(component(field)));
        }
        code.addStatement("out.close($S)", ")");
    }

    /** The compiler's own {@code toString} is final; it is slow to link and has no bound on length. */
    private boolean declaresToString() {
        return ElementFilter.methodsIn(declaration.getEnclosedElements()).stream()
                .anyMatch(method -> method.getSimpleName().contentEquals("toString")
                        && method.getParameters().isEmpty()
                        && !method.getModifiers().contains(Modifier.FINAL));
    }

    private static CodeBlock component(Struct.Field field) {
        return CodeBlock.of("value.$L()", field.name());
    }
}
