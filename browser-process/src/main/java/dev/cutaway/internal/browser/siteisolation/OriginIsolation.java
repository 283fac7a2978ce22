package dev.cutaway.internal.browser.siteisolation;

/** Origins take the place of sites, so subdomains and ports are kept apart too. */
final class OriginIsolation extends SitePerProcess {
    @Override
    boolean isolatesOrigin(NextDocument destination) {
        return true;
    }
}
