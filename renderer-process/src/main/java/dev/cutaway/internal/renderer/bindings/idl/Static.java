package dev.cutaway.internal.renderer.bindings.idl;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts an operation or attribute of a partial interface on the constructor. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Static {}
