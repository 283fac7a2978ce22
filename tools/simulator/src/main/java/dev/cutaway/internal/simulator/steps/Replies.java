package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.identity.IdentityDialogs;
import dev.cutaway.internal.browser.permissions.SimulatedUser;
import dev.cutaway.internal.browser.tab.Dialogs;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;

/** Answers one step's dialogs and permission prompts: by its {@code replies}, then by the person, then by its options. */
final class Replies {
    private final Step step;
    private final Wiring wiring;
    private final Person person;
    private final Iterator<JsonObject> written;

    Replies(Step step, Wiring wiring, Person person) {
        this.step = step;
        this.wiring = wiring;
        this.person = person;
        this.written = step.json().objects("replies").iterator();
    }

    void install() {
        wiring.browser().dialogs().beforeEachAnswer(this::answerDialog);
        wiring.browser().permissions().user().beforeEachAnswer(this::answerPermission);
        wiring.browser().identity().dialogs().answerWith(this::answerIdentity);
    }

    private void answerDialog(Dialogs.Shown shown) {
        JsonObject reply = next(new Dialog(Dialog.of(shown.type().name().toLowerCase(Locale.ROOT))
                .withMessage(shown.message())
                .json()
                .with("origin", shown.host().origin().toString())
                .with("suggestion", shown.suggestion())));
        Dialogs dialogs = wiring.browser().dialogs();
        dialogs.answerWith(!option(reply, "dialog").equals(Optional.of("dismiss")));
        dialogs.typeIntoPrompts(option(reply, "answer"));
    }

    private void answerPermission(String message) {
        String answer = option(next(Dialog.of("permission").withMessage(message)), "permission")
                .orElse(wiring.habits().answer().name());
        wiring.browser().permissions().user().answerWith(SimulatedUser.Answer.valueOf(answer.toUpperCase(Locale.ROOT)));
    }

    private IdentityDialogs.Reply answerIdentity(IdentityDialogs.Question question) {
        JsonObject reply = next(new Dialog(Dialog.of(IdentityDialogs.TYPE)
                .withMessage(question.message())
                .json()
                .with("choices", question.choices())));
        return new IdentityDialogs.Reply(
                !option(reply, "dialog").equals(Optional.of("dismiss")), option(reply, "answer"));
    }

    private JsonObject next(Dialog question) {
        return written.hasNext() ? written.next() : person.reply(question);
    }

    private Optional<String> option(JsonObject reply, String key) {
        return reply.optionalString(key).or(() -> step.json().optionalString(key));
    }
}
