/**
 * What answers a request once it leaves the browser: the scripted web, or a folder. Calls and answers are on the
 * network service's sequence; only reading a folder's file blocks it.
 */
@NullMarked
package dev.cutaway.internal.network.transport;

import org.jspecify.annotations.NullMarked;
