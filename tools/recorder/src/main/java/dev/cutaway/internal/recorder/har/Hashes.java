package dev.cutaway.internal.recorder.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.formats.secrets.Search;
import dev.cutaway.internal.web.policy.Digest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Keeps {@code integrity} and a policy's hashes true of scripts and styles that have lost a secret. */
final class Hashes {
    private final Map<String, String> renewed = new HashMap<>();
    private final Search search = new Search();

    void didChange(Body before, Body after, boolean isHtml) {
        renew(before.bytes(), after.bytes());
        if (isHtml) {
            List<String> old = inlineCodeOf(before);
            List<String> now = inlineCodeOf(after);
            for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
                if (!old.get(i).equals(now.get(i))) {
                    renew(old.get(i).getBytes(UTF_8), now.get(i).getBytes(UTF_8));
                }
            }
        }
    }

    boolean isEmpty() {
        return renewed.isEmpty();
    }

    /** Hashes stand in attributes, headers, import maps and bundlers' tables. */
    String renewIn(String text) {
        return search.replace(text, old -> renewed.getOrDefault(old, old));
    }

    private void renew(byte[] before, byte[] after) {
        for (int bits : List.of(256, 384, 512)) {
            String old = Digest.of(bits, before).base64();
            renewed.put(old, Digest.of(bits, after).base64());
            search.add(old);
        }
    }

    // https://html.spec.whatwg.org/multipage/parsing.html#preprocessing-the-input-stream
    private static List<String> inlineCodeOf(Body page) {
        return Jsoup.parse(page.characters().replaceAll("\r\n?", "\n")).select("script, style").stream()
                .map(Element::data)
                .toList();
    }
}
