package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Attr;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The tags, ids, classes and attributes under which rules are filed. Keys ignore case, and leave that to the match. */
final class Keys {
    static final String ANY = "*";

    private Keys() {}

    static String tag(String name) {
        return Ascii.lower(name);
    }

    static boolean isTag(String key) {
        return "#.[".indexOf(key.charAt(0)) < 0;
    }

    static String id(String id) {
        return "#" + Ascii.lower(id);
    }

    static String className(String name) {
        return "." + Ascii.lower(name);
    }

    static String attribute(String name) {
        return "[" + Ascii.lower(name);
    }

    static String attribute(String name, String value) {
        return attribute(name) + "=" + Ascii.lower(value);
    }

    /** @param selected whether any selector names an attribute, which is given in lower case */
    static List<String> of(Element element, Predicate<String> selected) {
        List<String> keys = new ArrayList<>();
        keys.add(ANY);
        keys.add(tag(element.localName()));
        for (Attr attribute : element.attributeList()) {
            String name = Ascii.lower(attribute.qualifiedName().localName());
            if (name.equals("id")) {
                keys.add(id(attribute.value()));
            } else if (name.equals("class")) {
                Ascii.words(attribute.value()).forEach(each -> keys.add(className(each)));
            }
            if (selected.test(name)) {
                keys.add(attribute(name));
                keys.add(attribute(name, attribute.value()));
            }
        }
        return keys;
    }
}
