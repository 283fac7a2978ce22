/**
 * The <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigation-api">Navigation API</a>. The
 * browser owns the history; each window's {@code EntryList} is a copy of the part that it may see, and its {@code
 * NavigationDriver} owns the navigation under way. Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.navigation;

import org.jspecify.annotations.NullMarked;
