package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ActorSpec;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.web.url.MatchPattern;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what {@code ChromeUtils.registerWindowActor} and {@code registerProcessActor} are given. */
final class ActorOptions {
    private ActorOptions() {}

    static ActorSpec read(PrivilegedScope scope, Arguments arguments, boolean forWindows) {
        String name = arguments.text(0);
        Dictionary options = arguments.options(1);
        Optional<String> parent = module(options, "parent");
        Optional<String> child = module(options, "child");
        if (parent.isEmpty() && child.isEmpty()) {
            throw DomException.notSupported(
                    "No point registering an actor with neither child nor parent specifications.");
        }
        Stream.of("includeChrome", "includeParent", "messageManagerGroups")
                .filter(options::flag)
                .forEach(option -> scope.notSimulated("an actor's " + option));
        List<String> matches = forWindows ? texts(options, "matches") : List.of();
        for (String pattern : matches) {
            if (MatchPattern.parse(pattern).isEmpty() && !pattern.matches("(?!https?:|file:)[a-z][a-z-]*:.+")) {
                throw DomException.syntax("'" + pattern + "' is not a match pattern.");
            }
        }
        Dictionary ofChild = options.dictionary("child");
        List<String> topics = texts(ofChild, "observers");
        topics.forEach(topic -> SystemGlobal.warnOfBrowserTopic(scope, topic));
        return new ActorSpec(
                name,
                forWindows,
                parent,
                child,
                forWindows ? events(ofChild) : List.of(),
                topics,
                matches,
                options.flag("allFrames"),
                texts(options, "remoteTypes"));
    }

    private static Optional<String> module(Dictionary options, String side) {
        return options.value(side)
                .map(given -> Dictionary.of(given)
                        .string("esModuleURI")
                        .orElseThrow(() ->
                                JsError.type("Missing required 'esModuleURI' member of the actor's " + side + ".")));
    }

    private static List<String> texts(Dictionary options, String key) {
        return options.list(key).stream().map(JsValue::toText).toList();
    }

    private static List<ActorSpec.Listener> events(Dictionary child) {
        if (!(child.value("events").orElse(JsNullish.UNDEFINED) instanceof JsObject events)) {
            return List.of();
        }
        return events.keys().stream()
                .map(type -> {
                    Dictionary options = Dictionary.of(events.get(type));
                    if (options.flag("once")) {
                        throw DomException.notSupported("mOnce is not supported");
                    }
                    return new ActorSpec.Listener(
                            type,
                            options.flag("capture"),
                            options.flag("passive"),
                            options.flag("wantUntrusted"),
                            options.value("createActor").map(JsValue::toBoolean).orElse(true));
                })
                .toList();
    }
}
