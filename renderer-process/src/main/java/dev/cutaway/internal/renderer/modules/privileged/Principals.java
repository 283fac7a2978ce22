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
import java.util.List;
import java.util.Map;

/** Principals as script holds them. */
final class Principals {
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
