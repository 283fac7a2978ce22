package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.trace.Reason;

/** A reason that is Cutaway's own and no browser's, so the user is warned of it. */
public interface NotSimulated extends Reason {}
