package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a scenario from {@code a(b(c),d)}, the notation of Chromium's {@code cross_site_iframe_factory.html}. A name
 * without a dot gains {@code .com}, and an iframe's options go in braces: {@code b{sandbox-allow-scripts}}.
 */
final class FrameTreeNotation {
    private static final int MAX_FRAMES = 1000;
    private static final int MAX_DEPTH = 100;
    private static final Pattern SITE = Pattern.compile("(?i)(https?://)?([\\p{L}\\p{N}_.-]+)(:\\d+)?");
    private static final List<String> SANDBOX_TOKENS = List.of(
            "allow-downloads",
            "allow-forms",
            "allow-modals",
            "allow-orientation-lock",
            "allow-pointer-lock",
            "allow-popups",
            "allow-popups-to-escape-sandbox",
            "allow-presentation",
            "allow-same-origin",
            "allow-scripts",
            "allow-storage-access-by-user-activation",
            "allow-top-navigation",
            "allow-top-navigation-by-user-activation",
            "allow-top-navigation-to-custom-protocols");

    private record Frame(String url, String iframe) {}

    private final String text;
    private final List<Resource> pages = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private int position;
    private int frames;

    private FrameTreeNotation(String text) {
        this.text = text;
    }

    static Scenario scenario(String text) {
        FrameTreeNotation parser = new FrameTreeNotation(text);
        Frame top = parser.frame(0);
        if (parser.skipSpaces() < text.length()) {
            throw parser.error("expected the end, since a tree has one top frame");
        }
        return Scenario.of(text.strip()).withWeb(parser.pages).withStep(Step.of(Verb.OPEN, top.url()));
    }

    private Frame frame(int depth) {
        if (++frames > MAX_FRAMES || depth > MAX_DEPTH) {
            throw error("the limits are %d frames and %d levels".formatted(MAX_FRAMES, MAX_DEPTH));
        }
        Matcher site = SITE.matcher(text).region(skipSpaces(), text.length());
        if (!site.lookingAt()) {
            throw error("expected a site's name");
        }
        String name = site.group(2).toLowerCase(Locale.ROOT);
        String host = name.contains(".") || name.equals("localhost") ? name : name + ".com";
        String origin = (site.group(1) == null ? "https://" : site.group(1))
                + host
                + (site.group(3) == null ? "" : site.group(3));
        Resource page = pageAt(origin);
        position = site.end();
        int use = uses.merge(name, 1, Integer::sum);
        String attributes = accept('{') ? options(depth) : "";

        StringBuilder body = new StringBuilder("<!doctype html>\n<title>%s</title>\n<h1>%1$s</h1>\n".formatted(host));
        int index = pages.size();
        pages.add(page);
        if (accept('(') && !accept(')')) {
            do {
                body.append(frame(depth + 1).iframe());
            } while (accept(','));
            expect(')');
        }
        pages.set(index, page.withBody(body.toString()));
        String frameName = use == 1 ? name : name + "-" + use;
        return new Frame(
                page.url(),
                "<iframe name=\"%s\" src=\"%s\"%s></iframe>\n".formatted(frameName, page.url(), attributes));
    }

    /** Each frame has a URL of its own, since its page lists its own children. */
    private Resource pageAt(String origin) {
        try {
            String root = Resource.of(origin).url();
            int use = uses.merge(root, 1, Integer::sum);
            return Resource.of(use == 1 ? root : root + use);
        } catch (FormatException e) {
            throw error(e.problem());
        }
    }

    private String options(int depth) {
        if (depth == 0) {
            throw error("options are an iframe's attributes, so the top frame has none");
        }
        List<String> sandbox = new ArrayList<>();
        List<String> features = new ArrayList<>();
        StringBuilder attributes = new StringBuilder();
        do {
            String option = word();
            if (option.equals("sandbox")) {
                sandbox.add("");
            } else if (option.startsWith("sandbox-")
                    && SANDBOX_TOKENS.contains(option.substring("sandbox-".length()))) {
                sandbox.add(option.substring("sandbox-".length()));
            } else if (option.startsWith("allow-") && !SANDBOX_TOKENS.contains(option)) {
                features.add(option.substring("allow-".length()));
            } else if (option.equals("allowfullscreen")) {
                attributes.append(" allowfullscreen");
            } else {
                position -= option.length();
                throw unknownOption(option);
            }
        } while (accept(','));
        expect('}');
        if (!sandbox.isEmpty()) {
            attributes.append(
                    " sandbox=\"%s\"".formatted(String.join(" ", sandbox).strip()));
        }
        if (!features.isEmpty()) {
            attributes.append(" allow=\"%s\"".formatted(String.join("; ", features)));
        }
        return attributes.toString();
    }

    private FormatException unknownOption(String option) {
        List<String> known = new ArrayList<>(List.of("sandbox", "allowfullscreen"));
        SANDBOX_TOKENS.forEach(token -> known.add("sandbox-" + token));
        String hint = Wording.closest(SANDBOX_TOKENS.contains(option) ? "sandbox-" + option : option, known)
                .map(choice -> "did you mean " + Wording.quote(choice) + "?")
                .orElse("use sandbox, sandbox-allow-TOKEN, allow-FEATURE or allowfullscreen");
        return error("unknown option %s; %s".formatted(Wording.quote(option), hint));
    }

    private String word() {
        int start = skipSpaces();
        while (position < text.length()
                && (Character.isLetter(text.charAt(position)) || text.charAt(position) == '-')) {
            position++;
        }
        return text.substring(start, position).toLowerCase(Locale.ROOT);
    }

    private void expect(char closing) {
        if (!accept(closing)) {
            throw error("expected `,` or `%c`".formatted(closing));
        }
    }

    private boolean accept(char c) {
        boolean found = skipSpaces() < text.length() && text.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }

    private int skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position;
    }

    private FormatException error(String problem) {
        return new FormatException(
                "frame tree %s, at character %d: %s".formatted(Wording.quote(text), position + 1, problem));
    }
}
