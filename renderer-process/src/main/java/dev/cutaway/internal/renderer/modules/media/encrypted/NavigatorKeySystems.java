package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.KeySystem;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.frame.FeatureGate;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.MediaTypes;
import dev.cutaway.internal.renderer.modules.navigator.Navigator;
import dev.cutaway.internal.web.policy.PolicyFeature;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Picks the <a href="https://www.w3.org/TR/encrypted-media/#get-supported-configuration">first configuration</a> that the key system supports. */
@PartialInterface(Navigator.class)
final class NavigatorKeySystems {
    private NavigatorKeySystems() {}

    @Operation
    static JsPromise requestMediaKeySystemAccess(Navigator self, String keySystem, List<JsValue> configurations) {
        GlobalScope scope = self.scope();
        if (scope instanceof Window window && !FeatureGate.allows(window, PolicyFeature.ENCRYPTED_MEDIA)) {
            throw new DomException("SecurityError", "The permissions policy does not allow encrypted media here.");
        }
        if (keySystem.isEmpty() || configurations.isEmpty()) {
            throw JsError.type("The key system and the list of configurations must not be empty.");
        }
        Optional<Map<String, Object>> chosen = configurations.stream()
                .filter(unused -> KeySystem.named(keySystem).isPresent())
                .flatMap(each -> supported(Dictionary.of(each)).stream())
                .findFirst();
        JsPromise promise = scope.realm().newPromise();
        scope.post(() -> chosen.ifPresentOrElse(
                configuration -> promise.resolve(new MediaKeySystemAccess(
                        scope, KeySystem.named(keySystem).orElseThrow(), configuration)),
                () -> promise.reject(DomException.notSupported("Unsupported keySystem or supportedConfigurations."))));
        return promise;
    }

    private static Optional<Map<String, Object>> supported(Dictionary asked) {
        Map<String, Object> result = new TreeMap<>();
        result.put("label", asked.string("label").orElse(""));
        result.put("sessionTypes", List.of("temporary"));
        boolean possible = asked.list("sessionTypes").stream()
                .allMatch(type -> type.toText().equals("temporary"));
        for (String feature : List.of("distinctiveIdentifier", "persistentState")) {
            possible &= !asked.string(feature).equals(Optional.of("required"));
            result.put(feature, "not-allowed");
        }
        List<String> types = asked.list("initDataTypes").stream()
                .map(JsValue::toText)
                .filter(MediaKeySystemAccess.INIT_DATA_TYPES::contains)
                .toList();
        possible &= !types.isEmpty() || asked.list("initDataTypes").isEmpty();
        result.put("initDataTypes", types);
        boolean anyMedia = false;
        for (String kind : List.of("audio", "video")) {
            List<JsValue> wanted = asked.list(kind + "Capabilities");
            List<Map<String, Object>> playable = wanted.stream()
                    .flatMap(each -> capability(kind, Dictionary.of(each)).stream())
                    .toList();
            possible &= !playable.isEmpty() || wanted.isEmpty();
            anyMedia |= !playable.isEmpty();
            result.put(kind + "Capabilities", playable);
        }
        return possible && anyMedia ? Optional.of(result) : Optional.empty();
    }

    private static Optional<Map<String, Object>> capability(String kind, Dictionary asked) {
        String type = asked.string("contentType").orElse("");
        boolean playable = type.strip()
                        .matches("(?i:" + kind + "/mp4\\s*;\\s*codecs)=\"?(\\s*"
                                + (kind.equals("audio") ? "mp4a" : "avc1") + "[\\w.]*\\s*,?)++\"?")
                && MediaTypes.canPlay(type).equals("probably")
                && asked.string("robustness").orElse("").isEmpty()
                && asked.value("encryptionScheme")
                        .filter(scheme ->
                                !scheme.isNullish() && !scheme.toText().equals("cenc"))
                        .isEmpty();
        Object scheme = asked.value("encryptionScheme").orElse(JsNullish.NULL);
        return playable
                ? Optional.of(new TreeMap<>(Map.of("contentType", type, "encryptionScheme", scheme, "robustness", "")))
                : Optional.empty();
    }
}
