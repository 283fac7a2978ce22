/**
 * The one door through which requests leave the browser. It decides who answers, and keeps a request from a real
 * network that the user did not ask for. It runs on the network service's sequence, and never blocks on a server.
 */
@NullMarked
package dev.cutaway.internal.network.gateway;

import org.jspecify.annotations.NullMarked;
