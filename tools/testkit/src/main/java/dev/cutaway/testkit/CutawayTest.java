package dev.cutaway.testkit;

import dev.cutaway.simulator.ProcessModel;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives each test of a class, or one test, a {@link TestBrowser} of its own as a parameter.
 *
 * <pre>
 * &#64;CutawayTest
 * class AdsTest {
 *   &#64;Test
 *   void anAdGetsItsOwnProcess(TestBrowser browser) {
 *     browser.serve("https://news.test/", "&lt;iframe name=ad src=https://ads.test/&gt;&lt;/iframe&gt;");
 *     browser.serve("https://ads.test/", "Buy now");
 *     Tab tab = browser.open("https://news.test/");
 *     tab.frame("ad").assertOtherProcessThan(tab);
 *   }
 * }
 * </pre>
 *
 * <p>Each option comes from the nearest annotation that gives it: the method's, its class's, a superclass's, an enclosing class's.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(CutawayExtension.class)
public @interface CutawayTest {
    /** How pages are divided among processes: one model, by default Chromium's. */
    ProcessModel[] model() default {};

    /** The seed that orders races; with none or 0, tasks run first in, first out. The property {@code cutaway.seed} overrides it. */
    long seed() default TestAnnotations.NOT_GIVEN;

    /** The soft limit on renderer processes; none or 0 leaves the browser's default. */
    int processLimit() default TestAnnotations.NOT_GIVEN;

    /** The CPU time after which Cutaway gives up on a script, in seconds; by default 300. */
    int scriptLimit() default TestAnnotations.NOT_GIVEN;

    /** How long Cutaway waits for a real server's answer, in seconds; by default 120. */
    int serverLimit() default TestAnnotations.NOT_GIVEN;
}
