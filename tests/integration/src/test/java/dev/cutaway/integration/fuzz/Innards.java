package dev.cutaway.integration.fuzz;

import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.internal.bindings.CallSink;
import dev.cutaway.ipc.internal.memory.MemoryNetwork;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.wire.InterfaceType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reaches past {@code private}, as code that has taken over a process does. The product offers no door for that. */
final class Innards {
    /** @param binding a {@link CallSink} on the calling side */
    record End(InterfaceType<?> type, Sequence sequence, Object binding) {}

    private Innards() {}

    static MemoryNetwork network(Simulation simulation) {
        return (MemoryNetwork) field(simulation, "tree.network");
    }

    static Set<String> children(Simulation simulation) {
        return ((Map<?, ?>) field(simulation, "tree.alive"))
                .keySet().stream().map(String.class::cast).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static Optional<Node> node(Simulation simulation, String child) {
        return Optional.ofNullable(((Map<?, ?>) field(simulation, "tree.alive")).get(child))
                .map(process -> (Node) field(process, "node"));
    }

    /** The names of the interfaces that the browser's brokers hand out to anybody. */
    static Set<?> offered(Simulation simulation) {
        return ends((Node) field(simulation, "tree.browser")).stream()
                .filter(end -> end.type().name().equals("InterfaceBroker") && !(end.binding() instanceof CallSink))
                .flatMap(end -> ((Map<?, ?>) field(end.binding(), "implementation.arg$1.binders")).keySet().stream())
                .collect(Collectors.toSet());
    }

    static List<End> ends(Node node) {
        List<End> ends = new ArrayList<>();
        for (Object destination : ((Map<?, ?>) field(node, "destinations")).values()) {
            Object listener = destination instanceof Port ? field(destination, "listener") : null;
            // The listener is a method reference, whose one field holds what it is bound to.
            Object reader = listener == null ? null : field(listener, "arg$1.reader");
            if (reader != null && reader.getClass().getSimpleName().equals("Multiplexer")) {
                Stream.concat(
                                Stream.of(field(reader, "primary")),
                                ((Map<?, ?>) field(reader, "associated")).values().stream())
                        .map(endpoint -> field(endpoint, "mailbox.binding"))
                        .filter(Objects::nonNull)
                        .forEach(binding -> ends.add(new End(
                                (InterfaceType<?>) field(binding, "type"),
                                (Sequence) field(binding, "sequence"),
                                binding)));
            }
        }
        return ends;
    }

    /** Follows a path of fields, such as {@code tree.network}. */
    static Object field(Object owner, String path) {
        try {
            Object value = owner;
            for (String name : path.split("\\.")) {
                Field field = value.getClass().getDeclaredField(name);
                field.setAccessible(true);
                value = field.get(value);
            }
            return value;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the product no longer has " + path, e);
        }
    }

    static Object call(String className, String staticMethod, String argument) throws ReflectiveOperationException {
        Method method = Class.forName(className).getDeclaredMethod(staticMethod, String.class);
        method.setAccessible(true);
        return method.invoke(null, argument);
    }
}
