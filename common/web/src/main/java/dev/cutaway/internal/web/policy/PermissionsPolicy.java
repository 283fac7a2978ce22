package dev.cutaway.internal.web.policy;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredFields;
import dev.cutaway.internal.web.http.StructuredItem;
import dev.cutaway.internal.web.url.Origin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which features one document has, and may pass on: https://w3c.github.io/webappsec-permissions-policy/#policies
 *
 * @param withheld the features that it lacks
 * @param declared the allowlists of its own header
 */
public record PermissionsPolicy(Map<PolicyFeature, Refusal> withheld, Map<PolicyFeature, Allowlist> declared) {
    /** That of a main frame without a header. */
    public static final PermissionsPolicy UNRESTRICTED = new PermissionsPolicy(Map.of(), Map.of());

    public enum Source {
        HEADER,
        ATTRIBUTE,
        DEFAULT
    }

    /** @param origin that of the document with the header, or with the iframe */
    public record Refusal(Source by, Origin origin) {}

    public boolean allows(PolicyFeature feature) {
        return !withheld.containsKey(feature);
    }

    public Optional<Refusal> refusalOf(PolicyFeature feature) {
        return Optional.ofNullable(withheld.get(feature));
    }

    /** What a child's document inherits: https://w3c.github.io/webappsec-permissions-policy/#define-inherited-policy-in-container */
    public PermissionsPolicy inheritedBy(Origin child, Origin parent, ContainerPolicy container) {
        Map<PolicyFeature, Refusal> lacking = new EnumMap<>(PolicyFeature.class);
        for (PolicyFeature feature : PolicyFeature.values()) {
            Allowlist header = declared.get(feature);
            Allowlist attribute = container.allowlists().get(feature);
            if (header != null && !header.matches(child)) {
                lacking.put(feature, new Refusal(Source.HEADER, parent));
            } else if (attribute != null && !attribute.matches(child)) {
                lacking.put(feature, new Refusal(Source.ATTRIBUTE, parent));
            } else if (attribute == null && !feature.crossesOrigins() && !parent.isSameOrigin(child)) {
                lacking.put(feature, new Refusal(Source.DEFAULT, parent));
            }
        }
        lacking.putAll(withheld);
        return new PermissionsPolicy(lacking, Map.of());
    }

    /** With a response's headers, which can only take features away. Chromium still reads the older {@code Feature-Policy}. */
    public PermissionsPolicy restrictedBy(Headers headers, Origin self) {
        Map<PolicyFeature, Allowlist> allowlists = new EnumMap<>(PolicyFeature.class);
        headers.get("Feature-Policy")
                .ifPresent(old ->
                        allowlists.putAll(ContainerPolicy.parse(old, self, self).allowlists()));
        headers.get("Permissions-Policy")
                .flatMap(StructuredFields::parseDictionary)
                .orElse(Map.of())
                .forEach((name, member) -> PolicyFeature.named(name)
                        .ifPresent(feature -> allowlists.put(feature, allowlist(member, self))));

        Map<PolicyFeature, Refusal> lacking = new EnumMap<>(PolicyFeature.class);
        allowlists.forEach((feature, allowlist) -> {
            if (!allowlist.matches(self)) {
                lacking.put(feature, new Refusal(Source.HEADER, self));
            }
        });
        lacking.putAll(withheld);
        return new PermissionsPolicy(lacking, allowlists);
    }

    private static Allowlist allowlist(StructuredItem member, Origin self) {
        List<String> sources = new ArrayList<>();
        for (Object each : member.value() instanceof List<?> inner ? inner : List.of(member)) {
            StructuredItem item = (StructuredItem) each;
            item.token().filter("*"::equals).ifPresent(all -> sources.add(Allowlist.ALL));
            item.token().filter("self"::equals).ifPresent(own -> sources.add(Allowlist.SELF));
            item.string().filter(text -> text.contains(":")).ifPresent(sources::add);
        }
        return new Allowlist(self, List.copyOf(sources), false);
    }
}
