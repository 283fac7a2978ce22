/** FedCM: the requests to an identity provider, the account chooser, and what the browser remembers of sign-ins. */
@NullMarked
package dev.cutaway.internal.browser.identity;

import org.jspecify.annotations.NullMarked;
