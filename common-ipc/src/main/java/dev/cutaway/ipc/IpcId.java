package dev.cutaway.ipc;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Fixes the id of an interface, a method, an enum constant or a case of a sealed union.
 *
 * <p>An id is otherwise a hash of the name, so adding and reordering change nothing on the wire.
 * Give one to keep it through a rename, or to settle a clash.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface IpcId {
    /** The id, which must not be negative. */
    int value();
}
