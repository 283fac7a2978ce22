/** Federated sign-in (FedCM), which the browser process runs for a page. */
@NullMarked
package dev.cutaway.internal.protocol.identity;

import org.jspecify.annotations.NullMarked;
