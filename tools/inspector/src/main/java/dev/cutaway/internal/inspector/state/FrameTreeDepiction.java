package dev.cutaway.internal.inspector.state;

import dev.cutaway.internal.inspector.state.BrowserState.Frame;
import dev.cutaway.internal.inspector.state.BrowserState.Host;
import dev.cutaway.internal.inspector.state.BrowserState.SiteInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a tab in the notation of Chromium's {@code FrameTreeVisualizer::DepictFrameTree}. Letters name SiteInstances,
 * and one depiction keeps giving a SiteInstance the same letter.
 */
public final class FrameTreeDepiction {
    private static final int PROXY_COLUMN = 20;
    private static final int LETTERS = 26;

    private final Map<String, String> letters = new HashMap<>();

    /** A frame, and the branches that lead to it. */
    private record Line(String branches, Frame frame) {}

    /** The tree and its legend, with no line break at the end; empty if the tab is not open. */
    public String depict(BrowserState state, int tab) {
        List<Line> lines = new ArrayList<>();
        state.mainFrame(tab).ifPresent(root -> collect(state, new Line("", root), "", lines));

        Map<String, Host> legend = new TreeMap<>();
        Consumer<Host> name = host -> legend.putIfAbsent(letterOf(host), host);
        lines.forEach(line -> state.currentHost(line.frame()).ifPresent(name));
        lines.forEach(
                line -> state.hostsOf(line.frame()).filter(Host::isSpeculative).forEach(name));
        lines.forEach(line -> proxyNeighbours(state, line.frame()).forEach(name));

        List<String> text = new ArrayList<>();
        lines.forEach(line -> text.add(draw(state, line)));
        legend.forEach((letter, host) ->
                text.add((text.size() == lines.size() ? "Where " : "      ") + letter + " = " + describe(host)));
        return String.join("\n", text);
    }

    private static void collect(BrowserState state, Line line, String trunk, List<Line> lines) {
        lines.add(line);
        List<Frame> children = state.children(line.frame());
        for (int i = 0; i < children.size(); i++) {
            boolean last = i == children.size() - 1;
            collect(
                    state,
                    new Line(trunk + (last ? "  +--" : "  |--"), children.get(i)),
                    trunk + (last ? "     " : "  |  "),
                    lines);
        }
    }

    private String draw(BrowserState state, Line line) {
        Frame frame = line.frame();
        String text = " " + line.branches() + "Site "
                + state.currentHost(frame).map(this::letterOf).orElse("?")
                + state.hostsOf(frame)
                        .filter(Host::isSpeculative)
                        .map(host -> " (" + letterOf(host) + " speculative)")
                        .collect(Collectors.joining());
        String proxies =
                proxyNeighbours(state, frame).map(this::letterOf).sorted().collect(Collectors.joining(" "));
        String dashes = "-".repeat(Math.max(2, PROXY_COLUMN - text.length() - 1));
        return proxies.isEmpty() ? text : text + " " + dashes + " proxies for " + proxies;
    }

    /** The trace places a proxy in a process. Its SiteInstance is that of a document there, in the frame's group. */
    private static Stream<Host> proxyNeighbours(BrowserState state, Frame frame) {
        Optional<String> group =
                state.currentHost(frame).map(host -> host.siteInstance().browsingInstance());
        return state.proxies().stream()
                .filter(proxy -> proxy.frame().equals(frame.frame()))
                .flatMap(proxy -> state.hosts().stream()
                        .filter(host -> host.process().equals(proxy.process()))
                        .filter(host ->
                                group.equals(Optional.of(host.siteInstance().browsingInstance())))
                        .limit(1));
    }

    private String letterOf(Host host) {
        int next = letters.size();
        return letters.computeIfAbsent(
                host.siteInstance().id(),
                unused -> next < LETTERS ? Character.toString('A' + next) : "Z" + (next - LETTERS + 1));
    }

    private static String describe(Host host) {
        SiteInstance instance = host.siteInstance();
        // Chromium prints a site as a URL, so with a slash after the host.
        String site = instance.site().replaceFirst("^(\\w+://[^/ ]+)(?= |$)", "$1/");
        return site + (host.state().equals("crashed") ? " (no process)" : "");
    }
}
