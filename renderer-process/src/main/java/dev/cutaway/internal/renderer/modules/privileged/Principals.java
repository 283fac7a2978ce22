package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Principals as script holds them. */
final class Principals {
    private static final int MAX_SEARCHED = 200;

    private final PrivilegedScope scope;
    private final Map<Principal, JsObject> objects = new HashMap<>();

    Principals(PrivilegedScope scope) {
        this.scope = scope;
    }

    void defineManagerOn(JsObject services) {
        JsObject manager = scope.defineObject(services, "scriptSecurityManager");
        scope.define(manager, "getSystemPrincipal", arguments -> toJs(new Principal.Browser()));
        scope.define(manager, "createNullPrincipal", arguments -> toJs(newNull()));
        scope.define(manager, "createContentPrincipalFromOrigin", arguments -> toJs(ofUrl(arguments.text(0))));
    }

    JsObject toJs(Principal principal) {
        return objects.computeIfAbsent(principal, unused -> {
            JsObject object = scope.realm().newObject();
            scope.compartment().attach(object, principal);
            object.define("origin", principal.toString());
            object.define("originNoSuffix", principal.toString());
            object.define("isSystemPrincipal", principal instanceof Principal.Browser);
            object.define("isContentPrincipal", principal instanceof Principal.Content);
            object.define("isExpandedPrincipal", principal instanceof Principal.Expanded);
            object.define("isNullPrincipal", principal instanceof Principal.Null);
            scope.define(object, "subsumes", arguments -> principal.subsumes(held(arguments.object(0))));
            scope.define(object, "equals", arguments -> {
                Principal other = held(arguments.object(0));
                return principal.subsumes(other) && other.subsumes(principal);
            });
            return object.freeze();
        });
    }

    /** Whether the value is a principal, or holds one in its plain objects and arrays. */
    boolean areAmong(JsValue value) {
        return !objects.isEmpty() && areAmong(value, new HashSet<>());
    }

    private boolean areAmong(JsValue value, Set<JsObject> seen) {
        return value instanceof JsObject object
                && seen.size() < MAX_SEARCHED
                && seen.add(object)
                && (objects.containsValue(object)
                        || ((object.kind() == JsObject.Kind.ORDINARY || object.kind() == JsObject.Kind.ARRAY)
                                && object.keys().stream().anyMatch(key -> areAmong(object.get(key), seen))));
    }

    /** What {@code Cu.Sandbox} takes: null, a URL, a principal, a window, or an array of the last three. */
    Principal from(JsValue value) {
        if (value == JsNullish.NULL) {
            return newNull();
        }
        if (!(value instanceof JsObject list) || list.kind() != JsObject.Kind.ARRAY) {
            return single(value);
        }
        List<Principal> members =
                list.toList().stream().map(this::single).distinct().toList();
        if (members.isEmpty()) {
            throw scope.error("Expected an array of URI strings");
        }
        if (members.contains(new Principal.Browser())) {
            throw scope.error("System principal is not allowed in an expanded principal");
        }
        return new Principal.Expanded(members);
    }

    private Principal single(JsValue value) {
        return value instanceof JsString url
                ? ofUrl(url.value())
                : value.unwrap(GlobalScope.class).map(scope::principalOf).orElseGet(() -> held(value));
    }

    private Principal held(JsValue value) {
        return scope.compartment()
                .attachment(value, Principal.class)
                .orElseThrow(() -> scope.error("The argument is not a principal"));
    }

    private Principal ofUrl(String text) {
        Origin origin = Url.parse(text)
                .orElseThrow(() -> scope.error("Creating URI from string failed"))
                .origin();
        return origin.isOpaque() ? newNull() : Principal.of(origin);
    }

    private Principal newNull() {
        return new Principal.Null(scope.random().nextLong());
    }
}
