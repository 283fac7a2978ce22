package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scenario's script with the system principal. */
final class SystemScripts {
    private SystemScripts() {}

    /** Empty if it has neither modules nor a {@code privileged} step, and so needs no engine in the browser. */
    static Optional<List<SystemModule>> of(Scenario scenario) {
        if (!scenario.settings().containsKey("system_modules")
                && scenario.steps().stream().noneMatch(step -> step.verb() == Verb.PRIVILEGED)) {
            return Optional.empty();
        }
        List<SystemModule> modules = new ArrayList<>();
        scenario.settings()
                .object("system_modules")
                .forEach((name, text) -> modules.add(new SystemModule(SystemModule.FOLDER + name, text.toString())));
        return Optional.of(modules);
    }
}
