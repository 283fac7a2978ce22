package dev.cutaway.internal.bindgen;

import dev.cutaway.internal.bindgen.JavaMember.Role;
import dev.cutaway.internal.bindgen.idl.Declaration;
import dev.cutaway.internal.bindgen.idl.Idl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.VariableElement;

/**
 * Finds what implements each member of one interface. That may be in a superclass, as the IDL says where a member
 * appears: {@code offsetWidth} is written once for all elements, and only HTML elements have it.
 */
final class Implementation {
    private final List<JavaClass> own;
    private final List<JavaClass> all;
    private final Set<String> inheritedMembers = new HashSet<>();

    Implementation(JavaClass whole, JavaClasses classes, Idl idl) {
        own = classes.parts(whole);
        all = new ArrayList<>(own);
        for (JavaClass parent = classes.parent(whole.type()).orElse(null);
                parent != null;
                parent = classes.parent(parent.type()).orElse(null)) {
            all.addAll(classes.parts(parent));
            idl.members(parent.interfaceName())
                    .forEach(each -> inheritedMembers.add(each.get(0).key()));
        }
    }

    /** The methods of the first class that has any. Those of an operation are its overloads. */
    List<JavaMember> methods(Role role, Declaration member) {
        for (JavaClass source : sources(member)) {
            List<JavaMember> found = source.members().stream()
                    .filter(each -> each.role() == role
                            && each.name().equals(member.name())
                            && each.isStatic() == member.is("static"))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    Optional<JavaClass> withHandler(Declaration attribute) {
        return sources(attribute).stream()
                .filter(each -> each.handlers().contains(attribute.name()))
                .findFirst();
    }

    Optional<JavaClass> withReflected(Declaration attribute) {
        return sources(attribute).stream()
                .filter(each -> each.reflected().containsKey(attribute.name()))
                .findFirst();
    }

    Optional<VariableElement> constant(Declaration constant) {
        return own.stream()
                .flatMap(each -> each.constants().stream())
                .filter(field -> field.getSimpleName().contentEquals(constant.name()))
                .findFirst();
    }

    /** What implements a parent's member does not implement a new one of that name, unless it says {@code inherit}. */
    private List<JavaClass> sources(Declaration member) {
        boolean redeclared = inheritedMembers.contains(member.key()) && !member.is("inherit");
        return redeclared || member.kind() == Declaration.Kind.CONSTRUCTOR ? own : all;
    }
}
