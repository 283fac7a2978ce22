package dev.cutaway.internal.browser.siteisolation;

/**
 * Where browsers differ in more than their choice of processes.
 *
 * @param entriesRememberGroup whether a history entry leads back into the group that it was made in
 * @param originKeyedByDefault whether a document without {@code Origin-Agent-Cluster} is origin-keyed
 * @param knowsNoopenerAllowPopups whether that value of {@code Cross-Origin-Opener-Policy} has any effect
 * @param anyoneReplacesSameUrl whether a navigation to the current URL replaces it, even from another origin
 * @param isolationNeedsDelegation whether a cross-origin frame needs {@code allow} to be cross-origin isolated
 */
public record EngineRules(
        boolean entriesRememberGroup,
        boolean originKeyedByDefault,
        boolean knowsNoopenerAllowPopups,
        boolean anyoneReplacesSameUrl,
        boolean isolationNeedsDelegation,
        Cache cache) {

    static final EngineRules CHROMIUM =
            new EngineRules(true, true, true, false, true, new Cache(6, Integer.MAX_VALUE, false, true, true, true));

    static final EngineRules FIREFOX =
            new EngineRules(false, false, false, true, false, new Cache(8, 3, true, false, false, false));

    /**
     * The back/forward cache.
     *
     * @param reach how many entries away from the current one a page is kept
     * @param keepsAnyStatus whether a page that was answered with an error status is kept
     * @param survivesCrash whether a tab's cached pages outlive the crash of its current one
     * @param firesFreeze whether documents get {@code freeze} and {@code resume}
     */
    public record Cache(
            int pagesPerTab,
            int reach,
            boolean keepsAnyStatus,
            boolean keepsNoStore,
            boolean survivesCrash,
            boolean firesFreeze) {}
}
