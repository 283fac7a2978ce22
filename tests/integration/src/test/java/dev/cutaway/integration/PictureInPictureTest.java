package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.integration.media.ClearClip;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class PictureInPictureTest {
    private static final String FLOAT = "click: button";

    /** The middle of the window at its first size. */
    private static final int X = 334;

    private static final int Y = 246;

    private static String film(String name) throws GeneralSecurityException {
        return """
                <video id=film width=64 src='data:video/mp4;base64,%s' style='display:block'></video>
                <button onclick='float()'>Float</button>
                <script>
                  const float = () => film.requestPictureInPicture().catch(error => console.log(error.name));
                  film.onenterpictureinpicture = ({pictureInPictureWindow: shown}) => {
                    console.log('%2$s enters', shown.width, shown.height);
                    shown.onresize = () => console.log('resize', shown.width, shown.height);
                  };
                  film.onleavepictureinpicture = () => console.log('%2$s leaves, paused', film.paused);
                </script>""".formatted(Base64.getEncoder().encodeToString(ClearClip.colours()), name);
    }

    private static String colour(Watched page, int x, int y) {
        int rgb = Integer.parseInt(page.pixel(x, y), 16);
        return ((rgb & 0x800000) != 0 ? "r" : "") + ((rgb & 0x8000) != 0 ? "g" : "") + ((rgb & 0x80) != 0 ? "b" : "");
    }

    @Test
    void theWindowOutlivesASwitchOfTabsAndAStuckPageButNotItsRenderer() throws GeneralSecurityException {
        try (Watched page = new Watched(film("a"), "B")) {
            assertThat(page.play(FLOAT).console()).containsExactly("a enters 100 75");
            assertThat(List.of(colour(page, X, Y), colour(page, 30, 20))).containsExactly("r", "");

            page.eval("setTimeout(() => { film.currentTime = 1.2; film.onseeked = () => { while (true) {} } }, 60000)");
            assertThat(colour(page.play("open: https://b.test/"), X, Y)).isEqualTo("r");
            assertThat(colour(page.play("wait: 62000"), X, Y)).isEqualTo("b");

            assertThat(colour(page.play("{kill: null, tab: 1}").play("{wait: 50, tab: 2}"), X, Y))
                    .isEqualTo("rgb");
            assertThat(page.errorOf("pip: close")).contains("no video is in picture-in-picture");
        }
    }

    @Test
    void theWindowComesBackAfterTheGpuProcessDiesAndEndsWithItsDocument() throws GeneralSecurityException {
        try (Watched page = new Watched(film("a"), "B")) {
            assertThat(colour(page.play(FLOAT).play("kill: gpu"), X, Y)).isEqualTo("r");
            assertThat(colour(page.play("navigate: https://b.test/"), X, Y)).isEqualTo("rgb");
        }
    }

    @Test
    void aSecondVideoTakesTheOneWindowWhichTheUserResizesAndCloses() throws GeneralSecurityException {
        try (Watched page = new Watched(film("a"), film("b"))) {
            page.play(FLOAT).play("open: https://b.test/");
            assertThat(page.play(FLOAT).console())
                    .containsExactlyInAnyOrder("a leaves, paused true", "b enters 100 75");
            assertThat(page.play("{pip: resize, width: 200}").console()).containsExactly("resize 200 150");
            page.eval("film.loop = true; film.play()");
            assertThat(page.play("pip: back-to-tab").console()).containsExactly("b leaves, paused false");
            assertThat(page.play(FLOAT).play("pip: close").console()).containsExactly("b leaves, paused true");
        }
    }

    @Test
    void itTakesAGestureAndFollowsTheElementToANewSource() throws GeneralSecurityException {
        try (Watched page = new Watched(film("a"))) {
            assertThat(page.eval("float()").console()).containsExactly("NotAllowedError");
            assertThat(page.findings()).containsExactly("needs-user-activation");
            assertThat(colour(page.play(FLOAT).eval("film.load()"), X, Y)).isEqualTo("r");
            assertThat(page.eval("film.removeAttribute('src'); film.load()").console())
                    .containsExactly("a leaves, paused true");
        }
    }

    @Test
    void anIframesPolicyWithholdsIt() throws GeneralSecurityException {
        try (Watched page = new Watched(
                "<iframe name=f src=https://b.test/ allow=\"picture-in-picture 'none'\"></iframe>", film("b"))) {
            assertThat(page.play("{click: button, frame: f}").console()).contains("SecurityError");
            assertThat(page.findings()).containsExactly("feature-withheld");
        }
    }
}
