package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.modules.console.ConsoleObject;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** {@code Cu.Sandbox} and {@code Cu.evalInSandbox}: a fresh global under any principal. */
final class Sandboxes {
    private static final int MAX_SANDBOXES = 200;
    private static final Url NAME = Url.of("resource://scenario/sandbox");

    private final PrivilegedScope system;
    private final Principals principals;
    private final boolean inParent;
    private int made;

    Sandboxes(PrivilegedScope system, Principals principals, boolean inParent) {
        this.inParent = inParent;
        this.system = system;
        this.principals = principals;
    }

    void defineOn(JsObject utils) {
        JsObject make = system.realm().newFunction("Sandbox", given -> create(new Arguments("Sandbox", given)));
        // Firefox's may be called with or without `new`.
        JsObject adapt = (JsObject) system.realm()
                .evaluate(new ScriptSource("make => function Sandbox(...all) { return make(...all); }", "<Sandbox>"));
        utils.define("Sandbox", adapt.call(null, make));
        system.define(
                utils,
                "evalInSandbox",
                arguments -> arguments
                        .value(1)
                        .unwrap(PrivilegedScope.class)
                        .orElseThrow(() -> system.error("The second argument is not a sandbox"))
                        .realm()
                        .evaluate(new ScriptSource(
                                arguments.text(0), arguments.value(3).isNullish() ? NAME.href() : arguments.text(3))));
    }

    private JsObject create(Arguments arguments) {
        Principal principal = principals.from(arguments.required(0));
        Dictionary options = arguments.options(1);
        if (++made > MAX_SANDBOXES) {
            system.warnOfLimit("a process may make " + MAX_SANDBOXES + " sandboxes");
            throw system.error("out of memory");
        }
        Optional<JsObject> prototype = options.value("sandboxPrototype")
                .filter(JsObject.class::isInstance)
                .map(JsObject.class::cast);
        boolean isSystem = principal instanceof Principal.Browser;
        Set<PrivilegedScope.Trait> traits = EnumSet.noneOf(PrivilegedScope.Trait.class);
        if (!isSystem && options.value("wantXrays").map(JsValue::toBoolean).orElse(true)) {
            traits.add(PrivilegedScope.Trait.WANTS_XRAYS);
        }
        if (isSystem || inParent) {
            traits.add(PrivilegedScope.Trait.NO_EVAL);
        }
        PrivilegedScope sandbox = new PrivilegedScope(
                system.agent(), principal, NAME, prototype.flatMap(window -> window.unwrap(Window.class)), traits);
        JsObject global = sandbox.realm().global();
        if (options.flag("wantExportHelpers")) {
            new ExportHelpers(sandbox).defineOn(global);
        }
        if (!options.list("wantGlobalProperties").isEmpty()) {
            system.notSimulated("a sandbox's wantGlobalProperties");
        }
        if (isSystem) {
            Ascii.words("Components Cu Services")
                    .forEach(name -> global.define(name, system.realm().global().get(name)));
        }
        prototype.ifPresent(object -> {
            if (sandbox.compartment().ownerOf(object).isEmpty()) {
                throw system.error("Sandbox must subsume sandboxPrototype");
            }
            JsObject console = ConsoleObject.console(sandbox);
            global.define("console", console);
            sandbox.compartment().inheritFrom(object);
        });
        return global;
    }
}
