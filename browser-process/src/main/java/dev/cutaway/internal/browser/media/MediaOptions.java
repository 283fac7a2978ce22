package dev.cutaway.internal.browser.media;

import java.util.List;

/** @param pluginJars the only files from which a module may be loaded */
public record MediaOptions(List<Speaker> speakers, List<String> pluginJars) {}
