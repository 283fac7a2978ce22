package dev.cutaway.internal.inspector.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import dev.cutaway.internal.inspector.Trace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlPagesTest {
    @Test
    void noTextOfAPageCanEndTheElementThatHoldsIt() {
        String page = HtmlPages.run(Trace.reportFullOf(Trace.HOSTILE));

        assertThat(page).doesNotContain("<img");
        assertThat(dataOf(page).string("title")).isEqualTo(Trace.HOSTILE);
    }

    @Test
    void aJvmsMemoryIsCountedOnce() {
        RunReport report = Trace.reportOf()
                .withProcesses(List.of(ProcessReport.of("B", "browser", 7), ProcessReport.of("N", "network", 7)))
                .withMeasurements(Map.of("memory", Map.of("bytesByPid", Map.of("7", 1000))));

        assertThat(dataOf(HtmlPages.run(report)).objects("processes"))
                .extracting(process -> process.get("memoryBytes"))
                .containsExactly(1000L, null);
    }

    private static JsonObject dataOf(String page) {
        String data = page.substring(page.indexOf("id=\"data\">") + "id=\"data\">".length());
        return JsonObject.parse(data.substring(0, data.indexOf("</script>")));
    }
}
