package dev.cutaway.internal.simulator.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.push.PushRecord;
import dev.cutaway.internal.browser.push.crypto.MessageCipher;
import dev.cutaway.internal.browser.push.server.PushMessage;
import dev.cutaway.internal.browser.wiring.PushAccess;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.List;

/** Plays a site's server: encrypts a message for each subscription that the step names, and hands it to the push server. */
record Push() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        JsonObject options = step.json();
        if (options.containsKey("data") && options.containsKey("encrypted")) {
            throw new ImpossibleStepException("a message has either `data` or `encrypted`");
        }
        Duration timeToLive =
                Duration.ofSeconds(options.optionalLong("ttl").orElse(PushMessage.LONGEST_LIFE.toSeconds()));
        context.act(() -> {
            PushAccess push = context.browser().push();
            for (PushRecord record :
                    addressees(Url.of(step.text()), push.service().snapshot())) {
                byte[] body = options.optionalString("data")
                        .map(data -> push.encrypt(record.info(), data.getBytes(UTF_8)))
                        .or(() -> options.optionalString("encrypted").map(Push::decode))
                        .orElse(new byte[0]);
                push.server()
                        .accept(
                                record.info().endpoint(),
                                new PushMessage(
                                        body, MessageCipher.CODING, timeToLive, options.optionalString("topic")));
            }
        });
    }

    private static byte[] decode(String text) {
        return Base64Url.decode(text.strip().replace('+', '-').replace('/', '_'))
                .orElseThrow(() -> new ImpossibleStepException("`encrypted` is neither base64 nor base64url"));
    }

    private static List<PushRecord> addressees(Url scope, List<PushRecord> all) {
        List<PushRecord> named =
                all.stream().filter(record -> record.scope().equals(scope)).toList();
        if (named.isEmpty()) {
            throw new ImpossibleStepException(
                    "no service worker of that scope has a push subscription",
                    "the scopes that have one are",
                    all.stream().map(record -> record.scope().href()).toList(),
                    "a page must call pushManager.subscribe() first, in a step with `permission: allow`");
        }
        return named;
    }
}
