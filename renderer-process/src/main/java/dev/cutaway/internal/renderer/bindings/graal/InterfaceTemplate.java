package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.members.Availability;
import dev.cutaway.internal.renderer.bindings.members.InterfaceEntry;
import dev.cutaway.internal.renderer.bindings.members.InterfacePart;
import dev.cutaway.internal.renderer.bindings.members.Member;
import dev.cutaway.internal.renderer.bindings.members.MemberTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One web interface's members, ready to be installed in any realm. */
record InterfaceTemplate(String name, String parent, Class<?> type, List<Part> parts) {
    /** Members that exist in the same scopes. */
    record Part(Availability availability, List<MemberFunction> functions, Map<String, Object> constants) {}

    static InterfaceTemplate load(InterfaceEntry entry, List<InterfacePart> sources, HostFunctions functions) {
        Class<?> type = sources.get(0).binding().type();
        List<Part> parts = new ArrayList<>();
        for (InterfacePart source : sources) {
            MemberTable table = new MemberTable();
            source.binding().describe(table);
            List<MemberFunction> members = new ArrayList<>();
            table.members().forEach(member -> members.add(new MemberFunction(entry.name(), type, member, functions)));
            parts.add(new Part(source.availability(), members, table.constants()));
        }
        return new InterfaceTemplate(entry.name(), entry.parent(), type, parts);
    }

    /** The interface's own constructor for "", or else a legacy factory. */
    Optional<MemberFunction> constructor(String factory) {
        return parts.stream()
                .flatMap(part -> part.functions().stream())
                .filter(function -> function.member().kind() == Member.Kind.CONSTRUCTOR
                        && function.member().name().equals(factory))
                .findFirst();
    }

    boolean is(Class<?> capability) {
        return capability.isAssignableFrom(type);
    }
}
