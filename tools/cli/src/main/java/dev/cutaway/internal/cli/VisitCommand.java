package dev.cutaway.internal.cli;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.web.policy.MixedContent;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Load a real page, such as one of a development server, and tell what the browser did.",
            "Only the origins that you name are reached, unless you pass --allow-network."
        })
final class VisitCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "URL", description = "The page, such as http://localhost:3000/.")
    private String page = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ORIGIN",
            description = "Other real origins that the page may reach, such as its API.")
    private List<String> others = new ArrayList<>();

    @Mixin
    private final PlayFlags flags = new PlayFlags();

    private final Terminal terminal;

    VisitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Url url = parse(page);
        Map<String, String> hosts = new LinkedHashMap<>();
        // Many sites begin by redirecting to HTTPS, which is still the host that was named.
        Stream.concat(Stream.of(url), others.stream().map(VisitCommand::parse))
                .flatMap(named ->
                        named.port().isPresent() ? Stream.of(named) : Stream.of(named, MixedContent.upgrade(named)))
                .forEach(named ->
                        hosts.put(named.origin().toString(), named.origin().toString()));
        Scenario visit =
                Scenario.of("A visit to " + url.origin()).with("hosts", hosts).withStep(Step.of(Verb.OPEN, url.href()));
        return flags.play(visit, flags.options(), terminal, report -> exitCode(url, report));
    }

    /** In a scenario an error page may be the story, but whoever visits a page wants to see it. */
    private static int exitCode(Url page, RunReport report) {
        return report.steps().stream().allMatch(open -> loaded(page, open)) ? ExitCode.of(report) : ExitCode.BAD_INPUT;
    }

    /** Other tabs do not count: a profile may have restored some, and the page may have opened some. */
    private static boolean loaded(Url page, StepReport open) {
        Set<Integer> visited = open.events().stream()
                .filter(event -> event.name().equals("DidStartNavigation"))
                .filter(event -> event.data().string("url").equals(page.href()))
                .map(event -> event.data().intValue("tab"))
                .collect(Collectors.toSet());
        return open.tabs().stream()
                .filter(tab -> visited.contains(tab.tab()))
                .map(TabReport::frame)
                .anyMatch(top ->
                        top.state() != FrameReport.State.ERROR && !top.url().equals(Url.ABOUT_BLANK.href()));
    }

    /** Without a scheme, this machine is taken to speak HTTP, and any other HTTPS. */
    private static Url parse(String text) {
        Optional<Url> url = text.contains("://")
                ? Url.parse(text)
                : Url.parse("http://" + text)
                        .filter(unused -> !text.startsWith("/") && !text.startsWith("."))
                        .map(plain -> Hosts.isLoopback(plain.host()) ? plain : MixedContent.upgrade(plain));
        return url.filter(Url::isHttp)
                .orElseThrow(() -> new UsageException(
                        "%s is no http: or https: URL; to load files, map a host to their folder with `hosts` in a scenario"
                                .formatted(Wording.quote(text))));
    }
}
