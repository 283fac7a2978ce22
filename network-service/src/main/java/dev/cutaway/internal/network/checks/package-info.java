/**
 * The rules that keep a request from being sent, or a response from the process that asked. Each is a pure
 * function that returns its reason; only the HSTS list and the preflight cache hold state, on the network
 * service's sequence.
 */
@NullMarked
package dev.cutaway.internal.network.checks;

import org.jspecify.annotations.NullMarked;
