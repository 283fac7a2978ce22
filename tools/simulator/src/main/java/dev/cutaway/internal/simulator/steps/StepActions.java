package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Verb;

/** The action of each verb. */
public final class StepActions {
    private StepActions() {}

    public static StepAction of(Verb verb) {
        return switch (verb) {
            case OPEN -> new Open();
            case NAVIGATE -> new Navigate();
            case CLICK -> new Click();
            case MOVE, HOVER -> new Move();
            case FILL -> new Fill();
            case CHECK -> new Check(true);
            case UNCHECK -> new Check(false);
            case SELECT -> new Select();
            case UPLOAD -> new Upload();
            case SCROLL -> new Scroll();
            case TAP, SWIPE, PINCH -> new Touch();
            case PIP -> new UseFloatingWindow();
            case TYPE -> new Type();
            case PRESS -> new Press();
            case FIND -> new Find();
            case EVAL -> new Eval();
            case PRIVILEGED -> new PrivilegedEval();
            case BACK -> new Traverse(-1);
            case FORWARD -> new Traverse(1);
            case RELOAD -> new Reload();
            case CLOSE -> new Close();
            case KILL -> new Kill();
            case HOLD -> new Hold();
            case RESUME -> new Resume();
            case PUSH -> new Push();
            case NOTIFICATION -> new AnswerNotification();
            case WAIT -> new Wait();
            case COMPROMISE -> new Compromise();
        };
    }
}
