package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.web.mime.FileTypes;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that {@code file:} URLs reach: what the scenario declares. No path of the real file system is ever made from a URL.
 *
 * @param files by their decoded paths, which begin with a slash
 */
public record Disk(Map<String, byte[]> files) {
    /** A file, or the listing of a folder that holds one. */
    Optional<BufferedResponse> read(Url url) {
        if (!url.host().isEmpty()) {
            return Optional.empty();
        }
        String path = PercentEncoding.decodeText(url.path());
        byte[] file = files.get(path);
        return file != null
                ? Optional.of(Responses.of(url, FileTypes.of(path), file))
                : listing(path.endsWith("/") ? path : path + "/").map(page -> Responses.html(url, page));
    }

    private Optional<String> listing(String folder) {
        String items = files.keySet().stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> path.substring(folder.length()).replaceFirst("(?s)/.*", "/"))
                .distinct()
                .sorted()
                .map(name -> "<li><a href=\"%s\">%s</a>".formatted(linkTo(folder + name), escape(name)))
                .collect(Collectors.joining());
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of("<h1>Index of %s</h1><ul>%s</ul>".formatted(escape(folder), items));
    }

    private static String linkTo(String path) {
        return "file://"
                + URLEncoder.encode(path, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
