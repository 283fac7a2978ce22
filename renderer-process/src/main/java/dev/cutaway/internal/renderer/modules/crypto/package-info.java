/**
 * The random numbers and digests of <a href="https://w3c.github.io/webcrypto/">Web Crypto</a>. The numbers follow
 * from the run's seed, so they keep no secret. The objects belong to a scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.crypto;

import org.jspecify.annotations.NullMarked;
