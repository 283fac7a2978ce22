package dev.cutaway.ipc;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The version that added a method, a parameter or a record component.
 *
 * <p>New parameters and components go last. An older peer skips them; in a message from an older
 * peer they read as empty, zero, false or null.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface MinVersion {
    /** The version, from 1 up. What has no annotation is version 0. */
    int value();
}
