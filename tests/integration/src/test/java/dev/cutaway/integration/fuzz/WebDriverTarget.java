package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.drive.DrivenBrowser;
import dev.cutaway.internal.webdriver.commands.Endpoints;
import dev.cutaway.internal.webdriver.protocol.Parameters;
import dev.cutaway.internal.webdriver.protocol.Reply;
import dev.cutaway.internal.webdriver.protocol.WebDriverError;
import dev.cutaway.internal.webdriver.session.Capabilities;
import dev.cutaway.internal.webdriver.session.Session;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A session gets a series of commands, each answered with JSON or one of the standard's errors. It runs without the server, whose
 * sessions may reach this machine's ports.
 */
final class WebDriverTarget implements FuzzTarget {
    private static final int MOST_COMMANDS = 40;
    private static final Scenario WEB = Scenario.parse("""
            web:
              https://a.test/: |
                <title>A</title><input value=x><input type=file><select><option>1</select><a href=/>link</a>
                <button onclick="prompt()">Ask</button><iframe src=https://b.test/></iframe>
              https://b.test/: <textarea>B</textarea>
            steps: [open: https://a.test/]
            """, "web");

    private final List<String> samples = Seeds.text("commands.txt").lines().toList();

    WebDriverTarget() throws IOException {}

    @Override
    public List<byte[]> seeds() {
        return Seeds.random(30, 200);
    }

    @Override
    public void check(byte[] input) throws IOException {
        Choices choices = new Choices(input);
        Capabilities capabilities = Capabilities.match(Parameters.parse("{\"capabilities\": {}}"), "1");
        try (Stage stage = new Stage(WEB, Stage.OPTIONS)) {
            Session session = new Session(new DrivenBrowser(stage.playthrough()), capabilities, Optional.empty());
            send(session, "POST /url {\"url\": \"https://a.test/\"}");
            List<String> elements = Pattern.compile(Parameters.ELEMENT + "\": ?\"([^\"]+)")
                    .matcher(send(session, "POST /elements {\"using\": \"css selector\", \"value\": \"body *\"}"))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            for (int left = MOST_COMMANDS; left > 0 && choices.remain() && !session.isOver(); left--) {
                String command = choices.of(samples)
                        .replace("$ID", choices.of(elements))
                        .replace("$ELEMENT", Parameters.ELEMENT);
                for (int changes = choices.below(3); changes > 0; changes--) {
                    command = Documents.withOddValue(command, choices);
                }
                send(
                        session,
                        command.contains("$TEXT")
                                ? command.replace("$TEXT", new String(choices.bytes(12), UTF_8))
                                : command);
            }
        }
    }

    private static String send(Session session, String line) {
        String[] parts = line.split(" ", 3);
        Reply reply;
        try {
            Parameters body = parts.length > 2 ? Parameters.parse(parts[2]) : Parameters.NONE;
            if (parts[1].equals("/session")) {
                return Capabilities.match(body, "1")
                        .applyTo(Stage.OPTIONS)
                        .model()
                        .toString();
            }
            Endpoints.Match endpoint =
                    Endpoints.find(parts[0], List.of(parts[1].substring(1).split("/")));
            reply = Reply.of(endpoint.run(session, endpoint.with(body)));
        } catch (WebDriverError error) {
            reply = error.toReply();
        } catch (RuntimeException fault) {
            throw new AssertionError(line, fault);
        }
        assertTrue(JsonObject.parse(reply.body()).containsKey("value") || reply.value() == null, line);
        return reply.body();
    }
}
