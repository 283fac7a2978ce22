package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.html.forms.HtmlInputElement;
import dev.cutaway.internal.renderer.core.html.forms.NumberText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Steps a number field for the up and down arrows, as Chromium's StepUpFromLayoutObject does. */
final class NumberStepper {
    private final HtmlInputElement field;
    private final TextEditor editor;
    private final int sign;
    private final BigDecimal step;

    NumberStepper(HtmlInputElement field, TextEditor editor, boolean up) {
        this.field = field;
        this.editor = editor;
        this.sign = up ? 1 : -1;
        this.step = number("step").filter(size -> size.signum() > 0).orElse(BigDecimal.ONE);
    }

    void step() {
        Optional<BigDecimal> behind = number(sign > 0 ? "min" : "max");
        Optional<BigDecimal> ahead = number(sign > 0 ? "max" : "min");
        BigDecimal current = NumberText.parse(field.value()).orElse(null);
        if (current == null) {
            current = startOfEmptyField();
            field.setValue(text(current));
        }
        if (behind.isPresent() && isBeyond(behind.get(), current)) {
            editor.setNumber(field, text(behind.get()));
        } else if (ahead.isEmpty() || isBeyond(ahead.get(), current)) {
            BigDecimal next = onStep(current).add(stride());
            if (ahead.isPresent() && isBeyond(next, ahead.get())) {
                next = onStep(ahead.get());
            }
            if (!isBeyond(current, next)
                    && field.dispatch(
                            new TextInputEvent("beforeinput", EventInit.INPUT, "insertReplacementText", text(next)))) {
                editor.setNumber(field, text(next));
            }
        }
    }

    /** Zero, or as near to it as lets the first step land in the range. */
    private BigDecimal startOfEmptyField() {
        BigDecimal low = number("min")
                .map(min -> min.subtract(stride()).max(BigDecimal.ZERO))
                .orElse(BigDecimal.ZERO);
        return number("max").map(max -> max.subtract(stride()).min(low)).orElse(low);
    }

    /** The last allowed value that is not beyond this one. */
    private BigDecimal onStep(BigDecimal value) {
        if (field.attribute("step").filter("any"::equalsIgnoreCase).isPresent()) {
            return value;
        }
        BigDecimal base = number("min").or(() -> number("value")).orElse(BigDecimal.ZERO);
        RoundingMode back = sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return base.add(value.subtract(base).divide(step, 0, back).multiply(step));
    }

    private BigDecimal stride() {
        return sign > 0 ? step : step.negate();
    }

    private boolean isBeyond(BigDecimal value, BigDecimal mark) {
        return value.compareTo(mark) * sign > 0;
    }

    private Optional<BigDecimal> number(String attribute) {
        return field.attribute(attribute).flatMap(NumberText::parse);
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
