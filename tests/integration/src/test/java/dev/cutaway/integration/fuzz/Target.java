package dev.cutaway.integration.fuzz;

import java.util.Locale;

/** All that is fuzzed. */
enum Target {
    IPC(IpcTarget::new, 1),
    MESSAGES(MessageTarget::new, 2000),
    PICKLE(PickleTarget::new, 2000),
    URLS(UrlTarget::new, 400),
    HEADERS(HeaderTarget::new, 200),
    CSS(CssTarget::new, 200),
    CLONES(CloneTarget::new, 200),
    EXCHANGES(ExchangeTarget::new, 200),
    MEDIA(MediaTarget::new, 400),
    PROFILES(ProfileTarget::new, 4),
    SCENARIOS(ScenarioTarget::new, 40),
    HARS(HarTarget::new, 30),
    WEBDRIVER(WebDriverTarget::new, 2);

    interface Maker {
        FuzzTarget make() throws Exception;
    }

    @SuppressWarnings("ImmutableEnumChecker") // a constructor has no state
    private final Maker maker;

    private final int triesInTests;

    Target(Maker maker, int triesInTests) {
        this.maker = maker;
        this.triesInTests = triesInTests;
    }

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    FuzzTarget open() throws Exception {
        return maker.make();
    }

    int triesInTests() {
        return triesInTests;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
