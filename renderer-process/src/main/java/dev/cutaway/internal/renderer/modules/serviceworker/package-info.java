/**
 * Service workers as their clients see them: the container, registrations, and the way to the controller. The browser
 * owns all lasting state. Only a worker's synchronous request blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.serviceworker;

import org.jspecify.annotations.NullMarked;
