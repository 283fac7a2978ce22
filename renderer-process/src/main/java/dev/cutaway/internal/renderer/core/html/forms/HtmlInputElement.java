package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.ElementState;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.Activation;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.core.html.Focus;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An <a href="https://html.spec.whatwg.org/#the-input-element">input</a>. No file is ever chosen. */
@WebInterface("HTMLInputElement")
@Reflect(
        strings = "accept alt min max step pattern formMethod formTarget formEnctype",
        booleans = "defaultChecked=checked multiple formNoValidate",
        urls = "src formAction")
public final class HtmlInputElement extends TextControl {
    private static final List<String> VALUE_IS_ATTRIBUTE =
            Ascii.words("hidden submit image reset button checkbox radio");
    private static final List<String> VALUE_IS_EDITED = Ascii.words(
            "text search tel url email password date month week time datetime-local number range color file");
    private static final List<String> EXPOSES_SELECTION = Ascii.words("text search url tel password");

    private boolean checked;
    private boolean checkedIsEdited;
    private boolean lastFocusedOfGroup;
    /** What was typed into a number field, until something else sets its value. */
    private @Nullable String typedNumber;

    public HtmlInputElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public String type() {
        return attribute("type")
                .map(Ascii::lower)
                .filter(type -> VALUE_IS_ATTRIBUTE.contains(type) || VALUE_IS_EDITED.contains(type))
                .orElse("text");
    }

    @Override
    boolean exposesSelection() {
        return EXPOSES_SELECTION.contains(type());
    }

    @Setter
    void setType(String type) {
        setAttribute("type", type);
    }

    private boolean isCheckable() {
        return type().equals("checkbox") || type().equals("radio");
    }

    @Override
    String defaultValue() {
        return attribute("value").orElse("");
    }

    @Override
    void setDefaultValue(String value) {
        setAttribute("value", value);
    }

    @Override
    public String value() {
        if (type().equals("number")) {
            return NumberText.sanitize(super.value());
        }
        return VALUE_IS_ATTRIBUTE.contains(type())
                ? attribute("value").orElse(isCheckable() ? "on" : "")
                : super.value().replaceAll("[\r\n]", "");
    }

    @Override
    public String shownText() {
        return typedNumber != null && type().equals("number") ? typedNumber : value();
    }

    @Override
    public void edit(String text) {
        boolean isNumber = type().equals("number");
        setValue(isNumber ? NumberText.valueOfTyped(text) : text);
        typedNumber = isNumber ? text : null;
    }

    @Override
    public void setValue(String value) {
        typedNumber = null;
        if (VALUE_IS_ATTRIBUTE.contains(type())) {
            setDefaultValue(value);
        } else {
            super.setValue(value);
        }
    }

    @Getter
    public boolean checked() {
        return checked;
    }

    @Setter
    void setChecked(boolean on) {
        checkedIsEdited = true;
        check(on);
    }

    private void check(boolean on) {
        if (on) {
            group().checked().stream().filter(other -> other != this).forEach(other -> other.check(false));
        }
        change(RadioGroup.CHECKED, () -> checked = on);
    }

    private RadioGroup group() {
        return new RadioGroup(this);
    }

    /** Tab stops once in a group: at the checked button, or else at the last one focused, or else at any. */
    public boolean isTabStopOfGroup() {
        RadioGroup group = group();
        if (Focus.of(document()).element().orElse(null) instanceof HtmlInputElement focused
                && group.includes(focused)
                && focused.isFocusable()) {
            return false;
        }
        return Stream.concat(group.checked().stream(), group.lastFocused().stream())
                        .filter(HtmlInputElement::isFocusable)
                        .findFirst()
                        .orElse(this)
                == this;
    }

    boolean wasLastFocused() {
        return lastFocusedOfGroup;
    }

    @Override
    protected void didTakeFocus() {
        if (type().equals("radio")) {
            group().lastFocused().forEach(other -> other.setLastFocused(false));
            setLastFocused(true);
        }
    }

    private void setLastFocused(boolean on) {
        change(RadioGroup.LAST_FOCUSED, () -> lastFocusedOfGroup = on);
    }

    @Override
    void reset() {
        super.reset();
        typedNumber = null;
        checkedIsEdited = false;
        check(has("checked"));
    }

    @Override
    List<String> submittedValues() {
        return isCheckable() && !checked ? List.of() : super.submittedValues();
    }

    @Override
    boolean isSubmitButton() {
        return type().equals("submit") || type().equals("image");
    }

    @Override
    boolean meetsConstraints() {
        if (isCheckable()) {
            return !has("required") || checked || !group().checked().isEmpty();
        }
        return value().isEmpty() ? shownText().isEmpty() && super.meetsConstraints() : InputConstraints.areMetBy(this);
    }

    @Override
    public boolean hasState(ElementState state) {
        return state == ElementState.CHECKED ? checked && isCheckable() : super.hasState(state);
    }

    @Override
    protected void attributeChanged(String name) {
        super.attributeChanged(name);
        if (name.equals("checked") && !checkedIsEdited) {
            check(has("checked"));
        } else if (checked && List.of("name", "type", "form").contains(name)) {
            check(true);
        }
    }

    @Override
    protected void didConnect() {
        super.didConnect();
        if (checked) {
            check(true);
        }
    }

    @Override
    protected void copyStateTo(Node copy, boolean deep) {
        super.copyStateTo(copy, deep);
        ((HtmlInputElement) copy).checked = checked;
        ((HtmlInputElement) copy).checkedIsEdited = checkedIsEdited;
    }

    /** Listeners already see the new state, which is put back if they cancel the click. */
    @Override
    protected Optional<Activation> beginActivation(MouseEvent click) {
        if (type().equals("file")) {
            return Optional.of(() -> document().scope().notSimulated("a file chooser"));
        }
        if (!isCheckable() || isDisabled()) {
            return super.beginActivation(click);
        }
        boolean wasChecked = checked;
        Optional<HtmlInputElement> previous =
                wasChecked ? Optional.of(this) : group().checked().stream().findFirst();
        setChecked(type().equals("radio") || !checked);
        return Optional.of(new Activation() {
            @Override
            public void complete() {
                if (checked != wasChecked && isConnected()) {
                    fireInputAndChange();
                }
            }

            @Override
            public void cancel() {
                check(false);
                previous.ifPresent(input -> input.check(true));
            }
        });
    }
}
