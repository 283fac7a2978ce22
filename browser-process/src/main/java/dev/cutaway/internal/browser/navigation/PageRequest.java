package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;

/** A navigation that a page asks for, once the browser has checked who asks. */
public record PageRequest(NavigationIntent intent, Initiator initiator) {}
