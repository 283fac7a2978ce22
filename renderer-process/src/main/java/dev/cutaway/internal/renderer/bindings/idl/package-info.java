/**
 * The annotations that make a Java class a web API, as WebIDL does for a browser. They hold no state:
 * {@code bindings-codegen} reads them at compile time, and an API needs no other registration.
 *
 * <pre>{@code
 * @WebInterface(value = "BroadcastChannel", exposed = Exposure.EVERYWHERE, handlers = "message")
 * public final class BroadcastChannel extends EventTarget {
 *   @Constructor
 *   BroadcastChannel(@Current GlobalScope scope, String name) { ... }
 *
 *   @Getter
 *   String name() { ... }
 *
 *   @Operation
 *   void postMessage(JsValue message) {
 *     if (closed) {
 *       throw DomException.invalidState("The channel is closed.");
 *     }
 *   }
 * }
 *
 * @PartialInterface(GlobalScope.class) // windows and workers alike
 * final class Base64Methods {
 *   @Operation
 *   static String btoa(GlobalScope self, String text) { ... }
 * }
 * }</pre>
 *
 * <p>Members may be package-private. Those of a superclass or Java interface that is no web interface
 * itself are mixed in.
 *
 * <p><b>Arguments</b> are converted by their Java type: {@code String}, {@code boolean}, {@code int},
 * {@code long}, {@code double}, an enum ({@code SAME_ORIGIN} is "same-origin"), {@code byte[]} (a copy
 * of an ArrayBuffer or view), {@code List<T>} (any iterable), {@code Dictionary}, {@code Callback},
 * {@code JsObject}, {@code JsValue} (any value; also for unions and overloads) or a {@code
 * PlatformObject}. {@code Optional<T>} may be left out, {@code @Nullable T} may be null or undefined,
 * {@code T...} takes the rest, and a {@code Dictionary} is always optional. A {@code Realm} parameter
 * and those marked {@code @Current} or {@code @Incumbent} are injected.
 *
 * <p><b>Results</b> are converted by {@code Realm.toJs}. A member throws a {@code ScriptException};
 * where it returns a {@code JsPromise}, that becomes a rejection. Any other exception is a fault of
 * Cutaway's own, which the page cannot catch.
 *
 * <p>A class gains indexed, named or iterable behaviour by implementing {@code IndexedProperties},
 * {@code NamedProperties} or {@code PairIterable}.
 */
@NullMarked
package dev.cutaway.internal.renderer.bindings.idl;

import org.jspecify.annotations.NullMarked;
