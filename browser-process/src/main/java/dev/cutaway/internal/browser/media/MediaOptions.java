package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.browser.disk.RunFolder;
import java.util.List;

/**
 * @param pluginJars the only files from which a module may be loaded
 * @param folder where their file systems go
 */
public record MediaOptions(List<Speaker> speakers, List<String> pluginJars, RunFolder folder) {}
