package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.members.InterfaceEntry;
import dev.cutaway.internal.renderer.bindings.members.Member;
import dev.cutaway.internal.renderer.bindings.members.MemberTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One web interface's members, ready to be installed in any realm. */
record InterfaceTemplate(InterfaceEntry entry, Class<?> type, MemberTable table, List<MemberFunction> functions) {

    static InterfaceTemplate load(InterfaceEntry entry, MemberTable table, HostFunctions host) {
        List<MemberFunction> functions = new ArrayList<>();
        for (Member member : table.members()) {
            functions.add(new MemberFunction(entry.name(), table.type(), member, host));
        }
        return new InterfaceTemplate(entry, table.type(), table, functions);
    }

    String name() {
        return entry.name();
    }

    String parent() {
        return entry.parent();
    }

    /** The interface's own constructor for "", or else a legacy factory. */
    Optional<MemberFunction> constructor(String factory) {
        return functions.stream()
                .filter(function -> function.member().kind() == Member.Kind.CONSTRUCTOR
                        && function.member().name().equals(factory))
                .findFirst();
    }

    boolean is(Class<?> capability) {
        return capability.isAssignableFrom(type);
    }
}
