package dev.cutaway.internal.renderer.modules.worklet;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.Agent;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where <a href="https://drafts.css-houdini.org/css-animationworklet-1/#registering-animator-definition">animators are registered</a>, and run. */
@WebInterface("AnimationWorkletGlobalScope")
public final class AnimationWorkletGlobalScope extends WorkletGlobalScope {
    /** An animator's class, and the method that it had when it was registered. */
    public record Definition(JsObject constructor, JsObject animate) {}

    private final Map<String, Definition> definitions = new HashMap<>();

    AnimationWorkletGlobalScope(Agent agent, Settings settings) {
        super(agent, settings);
    }

    @Operation
    void registerAnimator(String name, JsValue given) {
        if (name.isEmpty()) {
            throw JsError.type("The empty string is not a valid name.");
        }
        if (definitions.containsKey(name)) {
            throw new DomException(
                    "NotSupportedError", "A class with name:'%s' is already registered.".formatted(name));
        }
        if (!(given instanceof JsObject constructor) || !constructor.isConstructor()) {
            throw JsError.type("The provided callback is not a constructor.");
        }
        if (!(constructor.get("prototype") instanceof JsObject prototype
                && prototype.get("animate") instanceof JsObject animate
                && animate.isCallable())) {
            throw JsError.type("The 'animate' property on the prototype is not a function.");
        }
        definitions.put(name, new Definition(constructor, animate));
    }

    public Optional<Definition> definitionOf(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    Set<String> names() {
        return Set.copyOf(definitions.keySet());
    }

    @Override
    public Exposure exposure() {
        return Exposure.ANIMATION_WORKLET;
    }
}
