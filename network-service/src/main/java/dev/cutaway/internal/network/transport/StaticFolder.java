package dev.cutaway.internal.network.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.FileTypes;
import dev.cutaway.internal.web.text.FileNames;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Serves the files in and below a folder, as a plain static server would. */
public final class StaticFolder implements Transport {
    private static final Pattern DECLARES_ENCODING = Pattern.compile("(?i)<meta\\s[^>]*charset\\s*=");
    private static final int PRESCAN_BYTES = 1024;

    private final Path root;
    private final Delays latency;

    public StaticFolder(Path root, Delays latency) {
        this.root = root;
        this.latency = latency;
    }

    @Override
    public void send(HttpRequest request, Consumer<HttpResult> done) {
        latency.after(Latency.ROUND_TRIP, () -> done.accept(answer(request).framedFor(request)));
    }

    private HttpResponse answer(HttpRequest request) {
        Url url = request.url();
        try {
            Path realRoot = root.toRealPath();
            String path = PercentEncoding.decodeText(url.path()) + (url.path().endsWith("/") ? "index.html" : "");
            Path named = FileNames.resolve(realRoot, path, Files::exists);
            Path file = named.toRealPath();
            // Page scripts choose the path, so neither an encoded ".." nor a link may lead out, or to a hidden file.
            if (!file.startsWith(realRoot)
                    || FileNames.isHidden(realRoot.relativize(named))
                    || FileNames.isHidden(realRoot.relativize(file))) {
                return HttpResponse.notFound();
            }
            if (Files.isDirectory(file)) {
                return HttpResponse.of(
                        301,
                        Headers.of(
                                "Location",
                                url.with(UrlPart.PATHNAME, url.path() + "/").href()),
                        Body.EMPTY);
            }
            if (!Files.isRegularFile(file)) {
                return HttpResponse.of(
                        403, Headers.of("Content-Type", "text/plain"), Body.of("No regular file".getBytes(UTF_8)));
            }
            return FileRanges.answer(request, file, typeOf(path, file));
        } catch (IOException | InvalidPathException unreadable) {
            return HttpResponse.notFound();
        }
    }

    /** A page that names its own encoding is not overruled. */
    private static String typeOf(String path, Path file) throws IOException {
        String type = FileTypes.of(path);
        if (!type.startsWith("text/html")) {
            return type;
        }
        try (InputStream page = Files.newInputStream(file)) {
            return DECLARES_ENCODING
                            .matcher(new String(page.readNBytes(PRESCAN_BYTES), UTF_8))
                            .find()
                    ? "text/html"
                    : type;
        }
    }
}
