package dev.cutaway.internal.browser.siteisolation;

import java.util.LinkedHashMap;
import java.util.Map;

/** The process models, by the names that {@code --model} takes. */
public final class ProcessModels {
    private ProcessModels() {}

    /** The default comes first. */
    public static Map<String, ProcessModel> all() {
        Map<String, ProcessModel> models = new LinkedHashMap<>();
        models.put("chromium", new SitePerProcess());
        models.put("firefox", new Fission());
        models.put("process-per-site", new ProcessPerSite());
        models.put("process-per-tab", new ProcessPerTab());
        models.put("single-process", new SingleProcess());
        models.put("partial-isolation", new PartialIsolation());
        models.put("origin-isolation", new OriginIsolation());
        return models;
    }
}
