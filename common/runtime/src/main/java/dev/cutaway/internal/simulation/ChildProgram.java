package dev.cutaway.internal.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a kind of child process runs, and how its JVM is started. */
public final class ChildProgram {
    private final Supplier<ChildMain> entry;
    private final @Nullable String className;
    private final List<String> jvmOptions;

    private ChildProgram(Supplier<ChildMain> entry, @Nullable String className, List<String> jvmOptions) {
        this.entry = entry;
        this.className = className;
        this.jvmOptions = jvmOptions;
    }

    /**
     * A public class with a public constructor that takes nothing. The options follow the common ones,
     * so they can override those, such as the heap's cap.
     */
    public static ChildProgram of(Class<? extends ChildMain> main, String... jvmOptions) {
        return new ChildProgram(() -> instantiate(main), main.getName(), List.of(jvmOptions));
    }

    /** A program that can only run in the browser's JVM, as a test's lambda does. */
    public static ChildProgram hosted(ChildMain main) {
        return new ChildProgram(() -> main, null, List.of());
    }

    static ChildMain instantiate(Class<? extends ChildMain> main) {
        try {
            return main.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(main.getName() + " needs a public constructor that takes nothing", e);
        }
    }

    ChildMain newMain() {
        return entry.get();
    }

    @Nullable
    String className() {
        return className;
    }

    List<String> jvmOptions() {
        return jvmOptions;
    }
}
