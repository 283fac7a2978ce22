package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;

/** A sealed type: the id of the case, then the case. */
final class UnionType extends Composite {
    private record Case(int id, WireType type) {}

    private final String simpleName;
    private final List<Case> cases = new ArrayList<>();
    private final IdSpace ids = new IdSpace();

    UnionType(DeclaredType type, String name) {
        super(TypeName.get(type), name);
        simpleName = type.asElement().getSimpleName().toString();
    }

    /** Cases are added afterwards, because one may contain the union again. */
    void add(Element declaration, WireType type) {
        cases.add(new Case(ids.assign(declaration, declaration.getSimpleName()), type));
    }

    @Override
    void writeBody(MethodSpec.Builder code) {
        for (Case each : cases) {
            code.beginControlFlow("if (value instanceof $T)", rawTypeOf(each))
                    .addStatement("out.writeInt($L)", String.valueOf(each.id()))
                    .addStatement(each.type().write(narrowed(each)))
                    .addStatement("return")
                    .endControlFlow();
        }
        code.addStatement("throw new $T($S + value)", IllegalArgumentException.class, "these bindings are older than ");
    }

    @Override
    void readBody(MethodSpec.Builder code) {
        code.addStatement("int id = in.readInt()").beginControlFlow("switch (id)");
        for (Case each : cases) {
            code.addStatement(
                    "case $L: return $L", String.valueOf(each.id()), each.type().read());
        }
        code.addStatement(
                        "default: throw new $T($S + id)", IpcNames.MALFORMED, simpleName + " has no case with the id ")
                .endControlFlow();
    }

    @Override
    void printBody(MethodSpec.Builder code) {
        for (Case each : cases) {
            code.beginControlFlow("if (value instanceof $T)", rawTypeOf(each))
                    .addStatement(each.type().print(narrowed(each)))
                    .addStatement("return")
                    .endControlFlow();
        }
    }

    private static TypeName rawTypeOf(Case each) {
        return each.type().javaType() instanceof ParameterizedTypeName generic
                ? generic.rawType()
                : each.type().javaType();
    }

    private static CodeBlock narrowed(Case each) {
        return CodeBlock.of("(($T) value)", each.type().javaType());
    }
}
