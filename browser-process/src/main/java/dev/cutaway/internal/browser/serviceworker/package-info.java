/**
 * Service-worker registrations, their life cycle, and the clients that they control. To a navigation, all this is one
 * interceptor, {@code FetchEventInterceptor}. The browser's sequence owns all state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.serviceworker;

import org.jspecify.annotations.NullMarked;
