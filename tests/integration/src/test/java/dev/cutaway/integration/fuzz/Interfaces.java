package dev.cutaway.integration.fuzz;

import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.wire.InterfaceType;
import dev.cutaway.ipc.wire.IpcMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every IPC interface of the product, found by its generated class, so that a new one needs no entry here. */
final class Interfaces {
    static final List<Bindings<?>> ALL = find();

    private Interfaces() {}

    static Bindings<?> of(Class<?> declared) {
        return generated(declared.getName() + "Ipc");
    }

    static Method declaration(InterfaceType<?> type, IpcMethod method) {
        String name = method.name().substring(method.name().indexOf('.') + 1);
        return Stream.of(declaration(type).getMethods())
                .filter(declared -> declared.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    static Class<?> declaration(InterfaceType<?> type) {
        return (Class<?>) ((ParameterizedType) type.getClass().getGenericSuperclass()).getActualTypeArguments()[0];
    }

    private static List<Bindings<?>> find() {
        Path sources = Seeds.ROOT.resolve("common/protocol/src/main/java");
        List<Bindings<?>> all = new ArrayList<>(List.of(of(InterfaceBroker.class)));
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (Files.readString(file).contains("\n@IpcInterface")) {
                    all.add(generated(sources.relativize(file)
                            .toString()
                            .replaceAll("[/\\\\]", ".")
                            .replace(".java", "Ipc")));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(all);
    }

    private static Bindings<?> generated(String name) {
        try {
            return (Bindings<?>) Class.forName(name).getField("TYPE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
