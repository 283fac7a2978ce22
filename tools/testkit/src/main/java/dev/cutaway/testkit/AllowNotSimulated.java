package dev.cutaway.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets a test pass although its pages use something that Cutaway does not simulate. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AllowNotSimulated {
    /** Allows the warnings that contain one of these texts, such as {@code "RTCPeerConnection"}. The default allows all. */
    String[] value() default "";
}
