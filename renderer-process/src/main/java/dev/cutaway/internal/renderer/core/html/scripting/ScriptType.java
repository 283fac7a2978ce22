package dev.cutaway.internal.renderer.core.html.scripting;

import dev.cutaway.internal.renderer.core.html.Subresources;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.text.Ascii;

/** What a script element <a href="https://html.spec.whatwg.org/#prepare-the-script-element">holds</a>. */
public enum ScriptType {
    CLASSIC,
    MODULE,
    IMPORT_MAP,
    SPECULATION_RULES,
    /** Nothing that a browser with modules runs. */
    DATA;

    public static ScriptType of(Subresources.Attributes attributes) {
        String type = attributes
                .get("type")
                .or(() -> attributes
                        .get("language")
                        .filter(language -> !language.isEmpty())
                        .map(language -> "text/" + language))
                .orElse("");
        String essence = Ascii.lower(type.strip());
        if (type.isEmpty()
                || (!essence.contains(";")
                        && MimeType.parse(essence)
                                .filter(MimeType::isJavaScript)
                                .isPresent())) {
            return attributes.get("nomodule").isPresent() ? DATA : CLASSIC;
        }
        return switch (essence) {
            case "module" -> MODULE;
            case "importmap" -> IMPORT_MAP;
            case "speculationrules" -> SPECULATION_RULES;
            default -> DATA;
        };
    }
}
