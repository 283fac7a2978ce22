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
 * <p>The annotation that is nearest to a test gives its options.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(CutawayExtension.class)
public @interface CutawayTest {
    /** How pages are divided among processes. */
    ProcessModel model() default ProcessModel.CHROMIUM;

    /** The seed that orders races; with 0, tasks run first in, first out. The property {@code cutaway.seed} overrides it. */
    long seed() default 0;

    /** The soft limit on renderer processes; 0 leaves the browser's default. */
    int processLimit() default 0;
}
