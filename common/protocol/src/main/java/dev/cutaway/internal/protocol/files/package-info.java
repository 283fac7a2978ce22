/** Files that pages read and write, each through the browser process: https://fs.spec.whatwg.org/ */
@NullMarked
package dev.cutaway.internal.protocol.files;

import org.jspecify.annotations.NullMarked;
