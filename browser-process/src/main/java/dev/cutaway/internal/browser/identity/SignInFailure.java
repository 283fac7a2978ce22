package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.trace.Finding;

/** Why FedCM fails. The user of Cutaway is told, and the page is not. */
record SignInFailure(String cause, String fix, Level level) implements Finding {
    static SignInFailure of(String cause, String fix) {
        return new SignInFailure(cause, fix, Level.PROBLEM);
    }

    /** For what a working site must expect. */
    static SignInFailure expected(String cause, String fix) {
        return new SignInFailure(cause, fix, Level.NOTE);
    }

    @Override
    public String why() {
        return cause;
    }

    @Override
    public String kind() {
        return "fedcm-failed";
    }

    @Override
    public String symptom() {
        return "A FedCM call fails, and the browser does not tell the page why.";
    }
}
