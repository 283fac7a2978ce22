package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What both browsers play. Every page is on a site of its own, and has a script. */
final class Pages {
    private Pages() {}

    static String urlOf(int site) {
        return "https://site" + site + ".test/";
    }

    /** Opens a page that frames all the other sites: with three sites, {@code a(b,c)}. */
    static Scenario framing(int sites) {
        String frames = IntStream.range(1, sites)
                .mapToObj(site -> "<iframe src='" + urlOf(site) + "'></iframe>")
                .collect(Collectors.joining());
        return web(sites, frames).withStep(Step.of(Verb.OPEN, urlOf(0)).with("expect", Map.of("processes", sites)));
    }

    /** Opens a page that frames a second site, hears from it, and then goes there. */
    static Scenario twoSites() {
        return Scenario.of("Two sites")
                .withResource(Resource.of(
                        urlOf(0),
                        "<script>onmessage = event => console.log(event.data)</script><iframe src='%s'></iframe>"
                                .formatted(urlOf(1))))
                .withResource(Resource.of(urlOf(1), "<script>parent.postMessage('hello', '*')</script>"))
                .withStep(Step.of(Verb.OPEN, urlOf(0)))
                .withStep(Step.of(Verb.NAVIGATE, urlOf(1)));
    }

    /** Opens a page whose {@code work()} sorts, uses JSON and a Map, and computes with numbers and strings. */
    static Scenario working(int rows) {
        return web(1, """
                <script>
                function work() {
                  let seed = 1; const rnd = () => (seed = seed * 48271 %% 2147483647);
                  const rows = Array.from({length: %d}, (_, i) => ({id: i, name: 'row' + rnd() %% 9973, price: rnd() %% 1000, tags: ['a', 'b']}));
                  rows.sort((a, b) => a.price - b.price || a.id - b.id);
                  const by = new Map();
                  for (const r of JSON.parse(JSON.stringify(rows))) by.set(r.name, (by.get(r.name) || 0) + r.price);
                  let h = 0; for (let i = 0; i < %d; i++) h = (h * 31 + i) | 0;
                  return by.size + ':' + h + ':' + rows.map(r => `<td>${r.name}</td>`).join('').length;
                }
                </script>""".formatted(rows, 50 * rows)).withStep(Step.of(Verb.OPEN, urlOf(0)));
    }

    /** Pages that do not know of each other, and no step. */
    static Scenario unrelated(int sites) {
        return web(sites, "");
    }

    private static Scenario web(int sites, String restOfFirstPage) {
        return Scenario.of(sites + " sites")
                .withWeb(IntStream.range(0, sites)
                        .mapToObj(site -> Resource.of(
                                urlOf(site),
                                "<!doctype html><h1>Site</h1><script>console.log(location.host)</script>"
                                        + (site == 0 ? restOfFirstPage : "")))
                        .toList());
    }
}
