package dev.cutaway.internal.renderer.bindings.idl;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds members to the interface of a lower package. The members are static methods; the first
 * parameter receives the object, except in one marked {@link Static}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface PartialInterface {
    /** A web interface, or a type such as {@code GlobalScope} that web interfaces mix in. */
    Class<?> value();

    /** Event types, separated by spaces, that each get an {@code on…} attribute. */
    String handlers() default "";
}
