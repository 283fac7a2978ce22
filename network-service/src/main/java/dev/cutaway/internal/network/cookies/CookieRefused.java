package dev.cutaway.internal.network.cookies;

import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;

/** A cookie broke one of the {@link StorageRules}. */
record CookieRefused(String cookie, Url url, StorageRules.Flaw flaw) implements Finding {
    @Override
    public String why() {
        return "the cookie \"%s\" from %s is not stored: %s".formatted(cookie, url, flaw.cause);
    }

    @Override
    public String kind() {
        return "cookie-withheld";
    }

    @Override
    public Level level() {
        return Level.PROBLEM;
    }

    @Override
    public String symptom() {
        return "The cookie \"%s\" that %s sets never comes back".formatted(cookie, url.host());
    }

    @Override
    public String fix() {
        return flaw.fix;
    }
}
