package dev.cutaway.internal.recorder.har;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.formats.input.Wording;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.web.url.Url;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A capture as a scenario.
 *
 * @param remarks what was lost or changed on the way, a sentence each
 */
public record HarImport(Scenario scenario, List<String> remarks) {
    private static final int MAX_MEGABYTES = 256;
    private static final int EXAMPLES = 3;

    /** Reads a capture of Chrome, Firefox or Playwright. */
    public static HarImport of(Path file, boolean keepSecrets) {
        try {
            return convert(file, entriesOf(file), keepSecrets);
        } catch (BadInput e) {
            throw new FormatException(file.toString(), e.line(), e.problem());
        } catch (FormatException e) {
            throw new FormatException(file.toString(), e.line().orElse(0), e.problem());
        }
    }

    private static List<Exchange> entriesOf(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new BadInput(0, "unpack the archive, and import the .har file in it");
        }
        JsonObject log = JsonObject.parse(InputFiles.text(file, MAX_MEGABYTES)).object("log");
        if (!log.containsKey("entries")) {
            throw new BadInput(0, "not a HAR capture: it has no `log` with `entries`");
        }
        List<Exchange> entries = new ArrayList<>();
        log.objects("entries").forEach(entry -> entries.add(new Exchange(entries.size() + 1, entry)));
        return entries;
    }

    private static HarImport convert(Path file, List<Exchange> entries, boolean keepSecrets) {
        List<Exchange> answered = new ArrayList<>();
        List<Url> failed = new ArrayList<>();
        Set<String> hosts = new HashSet<>();
        forEach(
                entries,
                entry -> entry.url().ifPresent(url -> {
                    hosts.add(url.host());
                    if (entry.status() >= 200) {
                        answered.add(entry);
                    } else {
                        failed.add(url);
                    }
                }));
        if (answered.isEmpty()) {
            throw new BadInput(0, "the capture has no HTTP response; open the network panel first, then load the page");
        }

        Optional<Secrets> secrets = keepSecrets ? Optional.empty() : Optional.of(new Secrets(hosts));
        ResourceConverter converter =
                new ResourceConverter(file.toAbsolutePath().resolveSibling("."), secrets);
        secrets.ifPresent(known -> forEach(entries, entry -> {
            learnSecrets(entry, known);
            converter.text(entry).ifPresent(known::learnFromText);
        }));
        Answers answers = new Answers(answered);
        List<Resource> web = new ArrayList<>();
        forEach(
                answers.chosen().values(),
                entry -> web.add(converter.convert(
                        entry, answers.preflightHeaders(entry.url().orElseThrow()))));
        Scenario scenario = Scenario.of("Imported from " + file.getFileName())
                .withWeb(web)
                .withSteps(steps(answered, answers, converter));

        List<String> remarks = new ArrayList<>();
        failed.removeAll(answers.chosen().keySet());
        remark("Left out, since no response came", failed, converter).ifPresent(remarks::add);
        remark("Empty, since the capture has no body for them", urlsOf(answers, Exchange::lacksBody), converter)
                .ifPresent(remarks::add);
        remark("Kept without a header that is malformed", urlsOf(answers, Exchange::hasMalformedHeader), converter)
                .ifPresent(remarks::add);
        remark("Answered in several ways, of which one was kept", answers.varying(), converter)
                .ifPresent(remarks::add);
        secrets.ifPresent(known ->
                remarks.add("Secrets redacted: %d. Read the scenario before you share it: pages may hold others."
                        .formatted(known.replaced())));
        return new HarImport(scenario, List.copyOf(remarks));
    }

    /** A step for each page of the capture, but for those that the step before leads to by itself. */
    private static List<Step> steps(List<Exchange> exchanges, Answers answers, ResourceConverter converter) {
        Map<Optional<String>, Url> pages = new LinkedHashMap<>();
        exchanges.stream()
                .filter(Exchange::looksLikeDocument)
                .forEach(document ->
                        pages.putIfAbsent(document.page(), document.url().orElseThrow()));
        if (pages.size() > 1) {
            pages.remove(Optional.<String>empty());
        }
        List<Step> steps = new ArrayList<>();
        Set<Url> reached = Set.of();
        for (Url url : pages.isEmpty() ? List.of(exchanges.get(0).url().orElseThrow()) : pages.values()) {
            if (!reached.contains(url)) {
                steps.add(Step.of(steps.isEmpty() ? Verb.OPEN : Verb.NAVIGATE, converter.url(url.href())));
                reached = answers.redirectsFrom(url);
            }
        }
        return steps;
    }

    private static List<Url> urlsOf(Answers answers, Predicate<Exchange> which) {
        return answers.chosen().values().stream()
                .filter(which)
                .flatMap(entry -> entry.url().stream())
                .toList();
    }

    private static Optional<String> remark(String what, List<Url> urls, ResourceConverter converter) {
        List<Url> distinct = urls.stream().distinct().toList();
        String examples = distinct.stream()
                .limit(EXAMPLES)
                .map(url -> Wording.excerpt(converter.url(url.href())))
                .collect(Collectors.joining(", "));
        String more = distinct.size() > EXAMPLES ? " and %d more".formatted(distinct.size() - EXAMPLES) : "";
        return distinct.isEmpty() ? Optional.empty() : Optional.of(what + ": " + examples + more);
    }

    /** Names the entry in whatever is wrong with it. */
    private static void forEach(Collection<Exchange> entries, Consumer<Exchange> action) {
        for (Exchange entry : entries) {
            try {
                action.accept(entry);
            } catch (FormatException e) {
                throw new BadInput(0, "entry %d: %s".formatted(entry.number(), e.problem()));
            }
        }
    }

    private static void learnSecrets(Exchange exchange, Secrets secrets) {
        secrets.learnFromText(exchange.request().string("url"));
        Stream.of(exchange.request(), exchange.response())
                .forEach(message -> Exchange.pairs(message, "cookies")
                        .forEach(cookie -> secrets.learnFromHeader("Cookie", "name=" + cookie.getValue())));
        Stream.concat(Exchange.pairs(exchange.request(), "headers").stream(), exchange.responseHeaders().stream())
                .forEach(header -> secrets.learnFromHeader(header.getKey(), header.getValue()));
        JsonObject post = exchange.request().object("postData");
        Exchange.pairs(post, "params").forEach(field -> secrets.learnFromParameter(field.getKey(), field.getValue()));
        secrets.learnFromPost(Objects.toString(post.get("text"), ""));
    }
}
