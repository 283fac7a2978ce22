package dev.cutaway.internal.protocol.frame;

/** See <a href="https://html.spec.whatwg.org/multipage/interaction.html#tracking-user-activation">HTML</a>. */
public enum ActivationUpdate {
    /** The user acted in the frame. That activates it, its ancestors and its same-origin descendants. */
    NOTIFY,
    /** Transient activation is used up, in the whole tab. */
    CONSUME
}
