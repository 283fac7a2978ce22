package dev.cutaway.internal.protocol.builtin;

import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Origin;
import java.util.List;
import java.util.Optional;

/** What sets a document apart from web content, and entitles its process to one interface that all others are refused. */
public enum Privilege {
    /** {@link LocalFiles} */
    FILES("file: pages"),
    /** {@link ExtensionTabs} */
    EXTENSION("extensions' pages"),
    /** {@link ProcessInternals} */
    INTERNALS("the browser's own page about its processes"),
    /** {@link AboutPages} */
    ABOUT_PAGES("Firefox's privileged about: pages"),
    /** {@link AddonManager} */
    ADDONS("Mozilla's own sites in Firefox");

    /** Firefox's {@code browser.tabs.remote.separatedMozillaDomains}. */
    private static final List<String> MOZILLA_DOMAINS = List.of("addons.mozilla.org", "accounts.firefox.com");

    private final String holders;

    Privilege(String holders) {
        this.holders = holders;
    }

    /** That of an origin or its precursor, in every browser. */
    public static Optional<Privilege> of(Origin origin) {
        return switch (origin.scheme()) {
            case "file" -> Optional.of(FILES);
            case "chrome-extension", "moz-extension" -> Optional.of(EXTENSION);
            case "chrome" -> Optional.of(INTERNALS);
            case "about" -> Optional.of(origin.host().equals("processes") ? INTERNALS : ABOUT_PAGES);
            default -> Optional.empty();
        };
    }

    public static Optional<Privilege> inFirefox(Origin origin) {
        boolean mozillas = origin.scheme().equals("https")
                && MOZILLA_DOMAINS.stream().anyMatch(domain -> Hosts.isWithin(origin.host(), domain));
        return mozillas ? Optional.of(ADDONS) : of(origin);
    }

    public boolean isThatOf(Origin origin) {
        return inFirefox(origin).equals(Optional.of(this));
    }

    /** Who has it, in words. */
    public String holders() {
        return holders;
    }
}
