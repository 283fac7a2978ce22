package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.web.http.Headers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers a request for a file, or for <a href="https://www.rfc-editor.org/rfc/rfc9110#section-14">one range</a> of it. */
final class FileRanges {
    private static final Pattern ONE_RANGE = Pattern.compile("bytes=(\\d{1,18})?-(\\d{1,18})?");

    private FileRanges() {}

    static HttpResponse answer(HttpRequest request, Path file, String type) throws IOException {
        Headers headers = Headers.of("Content-Type", type, "Accept-Ranges", "bytes");
        Matcher asked = ONE_RANGE.matcher(request.headers().get("Range").orElse(""));
        // A folder sends no validators, so no If-Range can match.
        if (!request.method().equals("GET") || request.headers().has("If-Range") || !isValid(asked)) {
            return HttpResponse.of(200, headers, FileBody.of(file));
        }
        long size = Files.size(file);
        boolean suffix = asked.group(1) == null;
        long first = suffix ? Math.max(0, size - Long.parseLong(asked.group(2))) : Long.parseLong(asked.group(1));
        long last = suffix || asked.group(2) == null ? size - 1 : Math.min(size - 1, Long.parseLong(asked.group(2)));
        if (first > last) {
            return HttpResponse.of(416, headers.with("Content-Range", "bytes */" + size), Body.EMPTY);
        }
        return HttpResponse.of(
                206,
                headers.with("Content-Range", "bytes " + first + "-" + last + "/" + size),
                FileBody.of(file, first, last - first + 1));
    }

    private static boolean isValid(Matcher asked) {
        if (!asked.matches()) {
            return false;
        }
        String first = asked.group(1);
        String last = asked.group(2);
        if (first == null || last == null) {
            return first != null || last != null;
        }
        return Long.parseLong(first) <= Long.parseLong(last);
    }
}
