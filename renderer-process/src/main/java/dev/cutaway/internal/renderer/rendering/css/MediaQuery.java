package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.protocol.geometry.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A <a href="https://drafts.csswg.org/mediaqueries-4/">media query list</a>, for a light desktop screen with a mouse. */
public record MediaQuery(List<Component> components) {
    private static final Map<String, String> FIXED_FEATURES = Map.of(
            "prefers-color-scheme",
            "light",
            "prefers-reduced-motion",
            "no-preference",
            "hover",
            "hover",
            "pointer",
            "fine",
            "display-mode",
            "browser");

    public static MediaQuery parse(String text) {
        return new MediaQuery(Component.parse(text));
    }

    public boolean matches(Size viewport) {
        return components.isEmpty()
                || Component.split(components, ',').stream().anyMatch(query -> holds(query, viewport));
    }

    private static boolean holds(List<Component> condition, Size viewport) {
        if (!condition.isEmpty() && condition.get(0).isKeyword("not")) {
            return !holds(condition.subList(1, condition.size()), viewport);
        }
        boolean all = !condition.isEmpty();
        boolean any = false;
        boolean either = false;
        for (Component component : condition) {
            either |= component.isKeyword("or");
            if (!component.isKeyword("and") && !component.isKeyword("or") && !component.isKeyword("only")) {
                boolean holds = component instanceof Component.Call group
                        ? feature(group.arguments(), viewport)
                        : component.isKeyword("screen") || component.isKeyword("all");
                all &= holds;
                any |= holds;
            }
        }
        return either ? any : all;
    }

    private static boolean feature(List<Component> components, Size viewport) {
        if (components.isEmpty()
                || components.get(0) instanceof Component.Call
                || components.get(0).isKeyword("not")) {
            return holds(components, viewport);
        }
        String name = components.get(0).css().toLowerCase(Locale.ROOT);
        if (components.size() == 1) {
            return name.equals("hover") || name.equals("pointer") || name.equals("color");
        }
        if (components.size() != 3 || !components.get(1).isDelim(':')) {
            return range(components, viewport);
        }
        double wanted = pixels(components.get(2), viewport);
        return switch (name) {
            case "min-width" -> viewport.width() >= wanted;
            case "max-width" -> viewport.width() <= wanted;
            case "width" -> viewport.width() == wanted;
            case "min-height" -> viewport.height() >= wanted;
            case "max-height" -> viewport.height() <= wanted;
            case "height" -> viewport.height() == wanted;
            case "orientation" ->
                components.get(2).isKeyword(viewport.width() > viewport.height() ? "landscape" : "portrait");
            default -> components.get(2).isKeyword(FIXED_FEATURES.getOrDefault(name, ""));
        };
    }

    /** A chain of comparisons, such as {@code 400px <= width < 700px}. */
    private static boolean range(List<Component> components, Size viewport) {
        double left = pixels(components.get(0), viewport);
        String operator = "";
        for (Component component : components.subList(1, components.size())) {
            if (component instanceof Component.Delim) {
                operator += component.css();
                continue;
            }
            double right = pixels(component, viewport);
            if (Double.isNaN(left + right) || !operator.contains(left < right ? "<" : left > right ? ">" : "=")) {
                return false;
            }
            left = right;
            operator = "";
        }
        return operator.isEmpty();
    }

    private static double pixels(Component component, Size viewport) {
        if (component.isKeyword("width") || component.isKeyword("height")) {
            return component.isKeyword("width") ? viewport.width() : viewport.height();
        }
        Value.Length length = new Units(16, 16, viewport).length(component);
        return length == null ? Double.NaN : length.pixels();
    }
}
