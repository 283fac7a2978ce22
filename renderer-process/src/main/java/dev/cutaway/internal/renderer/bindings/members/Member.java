package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.types.TypeContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One function of a web interface.
 *
 * @param name empty for the interface's own constructor
 */
public record Member(Kind kind, String name, Set<Trait> traits, Availability availability, List<Overload> overloads) {

    /** What the function is for. */
    public enum Kind {
        CONSTRUCTOR,
        OPERATION,
        GETTER,
        SETTER
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isStatic() {
        return kind == Kind.CONSTRUCTOR || is(Trait.STATIC);
    }

    /** How many arguments are required. */
    public int length() {
        int length = Integer.MAX_VALUE;
        for (Overload overload : overloads) {
            length = Math.min(length, overload.fewest());
        }
        return length;
    }

    /** <a href="https://webidl.spec.whatwg.org/#js-overloads">Chooses the overload</a> for at least {@link #length} arguments. */
    public Optional<Overload> resolve(List<JsValue> arguments, TypeContext context) {
        if (overloads.size() == 1) {
            return Optional.of(overloads.get(0));
        }
        int count = Math.min(
                arguments.size(),
                overloads.stream().mapToInt(Overload::most).max().orElseThrow());
        List<Overload> able = overloads.stream()
                .filter(each -> each.fewest() <= count && count <= each.most())
                .toList();
        for (int i = 0; i < count && able.size() > 1; i++) {
            int index = i;
            if (able.stream()
                            .map(each -> each.parameter(index).type())
                            .distinct()
                            .count()
                    > 1) {
                return able.stream()
                        .min(Comparator.comparing(each -> each.parameter(index).match(arguments.get(index), context)));
            }
        }
        return able.stream().findFirst();
    }
}
