package dev.cutaway.internal.browser;

import dev.cutaway.internal.browser.builtin.Disk;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.display.WindowOptions;
import dev.cutaway.internal.browser.extensions.Extension;
import dev.cutaway.internal.browser.media.MediaOptions;
import dev.cutaway.internal.browser.navigation.NavigationGate;
import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.browser.siteisolation.ProcessModel;
import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.network.NetworkConfig;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * @param processLimit the soft limit on renderers
 * @param mergeServices whether services run inside the browser process
 * @param allowPopups whether the popup blocker is off
 * @param searchTemplate the search engine's URL, with {@code %s} for the query
 * @param unsafeHosts hosts that get a warning page
 * @param profile the cookies and storage to start with
 * @param systemModules empty unless the browser is to run script of its own
 * @param folder where pages' files go
 * @param secret what pages' random numbers follow from, if nobody may guess them
 */
public record BrowserOptions(
        ProcessModel model,
        int processLimit,
        boolean mergeServices,
        boolean allowPopups,
        NetworkConfig network,
        Optional<String> searchTemplate,
        Set<String> unsafeHosts,
        List<Extension> extensions,
        Disk disk,
        WindowOptions window,
        MediaOptions media,
        NavigationGate gate,
        Profile profile,
        Optional<List<SystemModule>> systemModules,
        RunFolder folder,
        Optional<Chance> secret) {

    /** Fixed, where a real browser goes by its memory, so that a scenario plays alike on every machine. */
    public static final int DEFAULT_PROCESS_LIMIT = 32;
}
