package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.Collections;
import java.util.List;

/** The value's own kind chooses one of these types. */
public record UnionType(List<IdlType> members) implements IdlType {
    public static UnionType of(IdlType... members) {
        return new UnionType(List.of(members));
    }

    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        IdlType chosen = null;
        Match best = Match.NONE;
        for (IdlType member : members) {
            Match match = member.match(value, context);
            if (match.isBetterThan(best)) {
                best = match;
                chosen = member;
            }
        }
        if (chosen == null) {
            throw new WrongType("The provided value is of none of the types that are allowed.");
        }
        return chosen.convert(value, context);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Collections.min(
                members.stream().map(member -> member.match(value, context)).toList());
    }
}
