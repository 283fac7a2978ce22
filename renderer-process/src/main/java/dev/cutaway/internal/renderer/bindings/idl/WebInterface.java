package dev.cutaway.internal.renderer.bindings.idl;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@code PlatformObject} a <a href="https://webidl.spec.whatwg.org/#idl-interfaces">WebIDL
 * interface</a>. It inherits from its nearest superclass that is one too.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface WebInterface {
    /** The name that scripts know it by. */
    String value();

    /** Event types, separated by spaces, that each get an {@code on…} attribute. */
    String handlers() default "";
}
