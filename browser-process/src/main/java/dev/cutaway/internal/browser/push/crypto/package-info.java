/** The keys, encryption and signatures of Web Push, as pure functions. */
@NullMarked
package dev.cutaway.internal.browser.push.crypto;

import org.jspecify.annotations.NullMarked;
