package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** An enum travels as its constant's id, so constants can be added and reordered. */
final class EnumType extends Composite {
    private final String simpleName;
    private final Map<String, Integer> ids = new LinkedHashMap<>();
    private @Nullable String fallback;

    EnumType(TypeElement type, String name) {
        super(ClassName.get(type), name);
        simpleName = type.getSimpleName().toString();
        IdSpace space = new IdSpace();
        for (Element constant : type.getEnclosedElements()) {
            if (constant.getKind() != ElementKind.ENUM_CONSTANT) {
                continue;
            }
            ids.put(constant.getSimpleName().toString(), space.assign(constant, constant.getSimpleName()));
            if (Annotations.has(constant, IpcNames.FALLBACK)) {
                if (fallback != null) {
                    throw new IdlException(constant, simpleName + " already has the @Fallback " + fallback);
                }
                fallback = constant.getSimpleName().toString();
            }
        }
    }

    @Override
    public Optional<CodeBlock> absentValue() {
        return Optional.ofNullable(fallback).map(constant -> CodeBlock.of("$T.$L", javaType(), constant));
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        // A switch over an enum would cost one more class to load.
        ids.forEach((constant, id) -> code.beginControlFlow("if (value == $T.$L)", javaType(), constant)
                .addStatement("out.writeInt($L)", id.toString())
                .addStatement("return")
                .endControlFlow());
        code.addStatement("throw new $T($S + value)", IllegalArgumentException.class, "these bindings are older than ");
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        code.addStatement("int id = in.readInt()").beginControlFlow("switch (id)");
        ids.forEach((constant, id) -> code.addStatement("case $L: return $T.$L", id.toString(), javaType(), constant));
        if (fallback == null) {
            code.addStatement(
                    "default: throw new $T($S + id)", IpcNames.MALFORMED, simpleName + " has no constant with the id ");
        } else {
            code.addStatement("default: return $T.$L", javaType(), fallback);
        }
        code.endControlFlow();
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        code.addStatement("out.value(value)");
    }
}
