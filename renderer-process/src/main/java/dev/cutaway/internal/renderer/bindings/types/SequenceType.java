package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;

/** Anything iterable, as a new array. */
public record SequenceType(IdlType item) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        if (!(value instanceof JsObject iterable)) {
            throw new WrongType("The provided value cannot be converted to a sequence.");
        }
        return context.newSequence(context.iterate(iterable, each -> item.convert(each, context)));
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.ITERABLE.onlyIf(value instanceof JsObject object && object.isIterable());
    }
}
