package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.EventHandlerOwner;
import dev.cutaway.internal.renderer.bindings.JsObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the members that a {@link Binding} describes. */
public final class MemberTable {
    private static final int GET = 0;
    private static final int SET = 1;

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Object> constants = new LinkedHashMap<>();

    public List<Member> members() {
        return members;
    }

    public Map<String, Object> constants() {
        return constants;
    }

    public void add(Member member) {
        members.add(member);
    }

    public void constant(String name, Object value) {
        constants.put(name, value);
    }

    /** Adds an {@code on…} attribute for each event type. */
    public void handlers(String types) {
        words(types).forEach(type -> attribute("on" + type, new Handler(type)));
    }

    /** Adds the attributes of a {@code Reflect} annotation. */
    public void reflect(String strings, String booleans, String urls) {
        reflect(strings, Reflection.STRING);
        reflect(booleans, Reflection.BOOLEAN);
        reflect(urls, Reflection.URL);
    }

    private void reflect(String names, Reflection reflection) {
        for (String word : words(names)) {
            int equals = word.indexOf('=');
            String content = word.substring(equals + 1).toLowerCase(Locale.ROOT);
            attribute(equals < 0 ? word : word.substring(0, equals), new Reflected(content, reflection));
        }
    }

    private void attribute(String name, Invoker invoker) {
        add(new Member(Member.Kind.GETTER, name, 0, false, false, invoker, GET));
        add(new Member(Member.Kind.SETTER, name, 1, false, false, invoker, SET));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    private record Handler(String type) implements Invoker {
        @Override
        public @Nullable Object invoke(int member, Call call) {
            EventHandlerOwner owner = (EventHandlerOwner) call.self();
            if (member == GET) {
                return owner.eventHandler(type);
            }
            owner.setEventHandler(type, call.argument(0) instanceof JsObject handler ? handler : null);
            return null;
        }
    }

    private enum Reflection {
        STRING,
        BOOLEAN,
        URL
    }

    private record Reflected(String name, Reflection reflection) implements Invoker {
        @Override
        public @Nullable Object invoke(int member, Call call) {
            ContentAttributes element = (ContentAttributes) call.self();
            if (member == GET) {
                return switch (reflection) {
                    case STRING -> element.attribute(name).orElse("");
                    case BOOLEAN -> element.attribute(name).isPresent();
                    case URL -> element.urlAttribute(name);
                };
            }
            if (reflection != Reflection.BOOLEAN) {
                element.setAttribute(name, call.argument(0).toText());
            } else if (call.argument(0).toBoolean()) {
                element.setAttribute(name, "");
            } else {
                element.removeAttribute(name);
            }
            return null;
        }
    }
}
