/** File pickers, handles and writable streams. The browser process owns the files and the permissions, and nothing blocks. */
@NullMarked
package dev.cutaway.internal.renderer.modules.files;

import org.jspecify.annotations.NullMarked;
