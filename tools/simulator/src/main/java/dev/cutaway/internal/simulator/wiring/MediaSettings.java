package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.media.MediaOptions;
import dev.cutaway.internal.browser.media.Speaker;
import dev.cutaway.internal.plugin.Modules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a run's sound is saved, and which jars its plugins may come from. */
public record MediaSettings(Optional<Path> audioOut, List<Path> plugins) {
    /** Throws {@link IllegalArgumentException} unless the file is a jar that offers modules. */
    public static void checkPlugin(Path jar) {
        Modules.checkJar(jar);
    }

    MediaOptions toOptions(
            Optional<? extends Speaker> recorder, Optional<? extends Speaker> loudspeaker, RunFolder folder) {
        List<Speaker> speakers = new ArrayList<>();
        recorder.ifPresent(speakers::add);
        loudspeaker.ifPresent(speakers::add);
        return new MediaOptions(
                speakers,
                plugins.stream().map(jar -> jar.toAbsolutePath().toString()).toList(),
                folder);
    }
}
