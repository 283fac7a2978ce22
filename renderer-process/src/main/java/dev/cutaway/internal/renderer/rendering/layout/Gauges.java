package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.forms.HtmlInputElement;
import dev.cutaway.internal.renderer.rendering.layout.Replaced.Gauge;
import java.util.regex.Pattern;

/** How far a slider, a progress bar or a meter is filled. */
final class Gauges {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,30}(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private Gauges() {}

    static Gauge slider(HtmlInputElement input) {
        double min = number(input, "min", 0);
        double max = number(input, "max", 100);
        return new Gauge(new Size(129, 16), share(parse(input.value(), (min + max) / 2), min, max), Gauge.Look.SLIDER);
    }

    static Gauge progress(Element progress, double em) {
        double max = number(progress, "max", 1);
        return new Gauge(
                new Size(10 * em, em), share(number(progress, "value", 0), 0, max > 0 ? max : 1), Gauge.Look.PROGRESS);
    }

    // https://html.spec.whatwg.org/#the-meter-element
    static Gauge meter(Element meter, double em) {
        double min = number(meter, "min", 0);
        double max = number(meter, "max", 1);
        double value = share(number(meter, "value", 0), min, max);
        double low = share(number(meter, "low", min), min, max);
        double high = share(number(meter, "high", max), min, max);
        double optimum = share(number(meter, "optimum", (min + max) / 2), min, max);
        Gauge.Look look = switch (Math.abs(region(value, low, high) - region(optimum, low, high))) {
            case 0 -> Gauge.Look.GOOD;
            case 1 -> Gauge.Look.FAIR;
            default -> Gauge.Look.BAD;
        };
        return new Gauge(new Size(5 * em, em), value, look);
    }

    private static int region(double value, double low, double high) {
        return value < low ? -1 : value > high ? 1 : 0;
    }

    private static double share(double value, double min, double max) {
        return max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 0;
    }

    private static double number(Element element, String attribute, double fallback) {
        return parse(element.attribute(attribute).orElse(""), fallback);
    }

    private static double parse(String text, double fallback) {
        return DECIMAL.matcher(text.strip()).matches() ? Double.parseDouble(text) : fallback;
    }
}
