/** The user's files and each origin's private ones, which pages reach only through handles. The main sequence owns them, and waits for the disk. */
@NullMarked
package dev.cutaway.internal.browser.files;

import org.jspecify.annotations.NullMarked;
