package dev.cutaway.testkit;

import dev.cutaway.formats.Scenario;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Joins the webs, hosts and settings of two scenarios. Where both speak of one thing, the later wins. */
final class Setups {
    private Setups() {}

    static Scenario merge(Scenario earlier, Scenario later) {
        Map<String, Object> settings = new LinkedHashMap<>(earlier.settings());
        settings.putAll(later.settings());
        settings.computeIfPresent(
                "unsafe",
                (key, last) -> Stream.concat(earlier.unsafe().stream(), later.unsafe().stream())
                        .distinct()
                        .toList());
        Map<String, Object> hosts = new LinkedHashMap<>(earlier.settings().object("hosts"));
        hosts.putAll(later.settings().object("hosts"));
        settings.computeIfPresent("hosts", (key, last) -> hosts);

        Scenario merged = later;
        if (!earlier.folders().isEmpty()) {
            // A scenario names its folders from one place, and the two files may lie in different ones.
            Map<String, Path> folders = new LinkedHashMap<>(earlier.folders());
            folders.putAll(later.folders());
            Path home = commonParent(folders.values());
            folders.keySet().removeAll(later.servers().keySet());
            folders.forEach((origin, folder) -> hosts.put(
                    origin,
                    folder.equals(home)
                            ? "."
                            : home.relativize(folder).toString().replace(File.separatorChar, '/')));
            merged = Scenario.parse("steps: [reload]", later.source(), home).withSteps(later.steps());
        }
        for (Map.Entry<String, Object> setting : settings.entrySet()) {
            merged = merged.with(setting.getKey(), setting.getValue());
        }
        return merged.withWeb(
                Stream.concat(earlier.web().stream(), later.web().stream()).toList());
    }

    private static Path commonParent(Collection<Path> folders) {
        for (Path parent = folders.iterator().next(); parent != null; parent = parent.getParent()) {
            Path candidate = parent;
            if (folders.stream().allMatch(folder -> folder.startsWith(candidate))) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("the folders of the loaded scenarios must be on one drive: " + folders);
    }
}
