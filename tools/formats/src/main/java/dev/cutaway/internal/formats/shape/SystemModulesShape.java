package dev.cutaway.internal.formats.shape;

/** A scenario's {@code system_modules}. */
public final class SystemModulesShape {
    private static final String NAME = "^[A-Za-z][A-Za-z0-9_-]{0,63}\\.sys\\.mjs$";

    private SystemModulesShape() {}

    public static Shape modules() {
        Shape name =
                new ScalarShape("a module's name", Schemas.of("type", "string", "pattern", NAME), (scalar, key) -> {
                    if (!scalar.text().matches(NAME)) {
                        throw scalar.error(scalar.describe() + " is not a module's name such as ProbeChild.sys.mjs");
                    }
                    return scalar.text();
                });
        return new KeyedShape(name, Shapes.anyText(), "Answer.sys.mjs: export const answer = 42");
    }
}
