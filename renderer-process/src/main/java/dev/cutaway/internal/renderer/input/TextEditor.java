package dev.cutaway.internal.renderer.input;

import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.events.EventInit;
import dev.cutaway.internal.renderer.html.Numbers;
import dev.cutaway.internal.renderer.html.forms.TextControl;
import org.jspecify.annotations.Nullable;

/** Edits the focused text field, and says {@code change} when the person is done with it. */
final class TextEditor {
    private @Nullable TextControl edited;
    private String valueBefore = "";

    void press(TextControl field, String key) {
        String value = field.value();
        int start = Math.min(field.selectionStart(), value.length());
        int end = Math.max(start, Math.min(field.selectionEnd(), value.length()));
        int previous = start < end || start == 0 ? start : value.offsetByCodePoints(start, -1);
        int next = start < end || end == value.length() ? end : value.offsetByCodePoints(end, 1);
        switch (key) {
            case "Backspace" -> replace(field, previous, end, "", "deleteContentBackward");
            case "Delete" -> replace(field, start, next, "", "deleteContentForward");
            case "Enter" -> replace(field, start, end, "\n", "insertLineBreak");
            case "ArrowLeft" -> field.setSelectionRange(previous, previous);
            case "ArrowRight" -> field.setSelectionRange(next, next);
            case "Home" -> field.setSelectionRange(0, 0);
            case "End" -> field.setSelectionRange(value.length(), value.length());
            default -> {
                if (KeyboardEvent.isCharacter(key)) {
                    replace(field, start, end, key, "insertText");
                }
            }
        }
    }

    /** A click puts the caret after the text. */
    void placeCaret(Element clicked) {
        if (clicked instanceof TextControl field) {
            field.setSelectionRange(field.value().length(), field.value().length());
        }
    }

    void commit() {
        TextControl field = edited;
        edited = null;
        if (field != null && !field.value().equals(valueBefore)) {
            field.dispatch(new Event("change", EventInit.BUBBLES));
        }
    }

    private void replace(TextControl field, int start, int end, String text, String inputType) {
        String value = field.value();
        String next = value.substring(0, start) + text + value.substring(end);
        boolean tooLong = !text.isEmpty()
                && Numbers.integer(field, "maxlength")
                        .filter(most -> most >= 0 && next.length() > most)
                        .isPresent();
        String data = inputType.equals("insertText") ? text : null;
        if (next.equals(value)
                || tooLong
                || field.has("readonly")
                || !field.dispatch(new TextInputEvent("beforeinput", EventInit.INPUT, inputType, data))) {
            return;
        }
        valueBefore = edited == field ? valueBefore : value;
        edited = field;
        field.setValue(next);
        field.setSelectionRange(start + text.length(), start + text.length());
        field.dispatch(new TextInputEvent("input", EventInit.BUBBLES, inputType, data));
    }
}
