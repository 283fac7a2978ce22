/** Signed exchanges of version b3, as pure values: https://wicg.github.io/webpackage/draft-yasskin-httpbis-origin-signed-exchanges-impl.html */
@NullMarked
package dev.cutaway.internal.web.exchange;

import org.jspecify.annotations.NullMarked;
