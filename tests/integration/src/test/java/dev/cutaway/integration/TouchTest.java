package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a real browser's recordings cannot show: the threads, the picture, and deaths. */
class TouchTest {
    private static final String STRIPES =
            "<div style='height:300px; background:red'></div><div style='height:900px; background:blue'></div>";
    private static final String DOT =
            "<div style='position:absolute; left:190px; top:140px; width:20px; height:20px; background:red'></div>";
    private static final String STUCK = "while (true) {}";

    @Test
    void aStuckPageStillScrollsUnlessAListenerMayCancel() {
        try (Watched page = new Watched(STRIPES + """
                <div id=guard style='position:fixed; top:0; width:100px; height:300px'></div>
                <script>guard.addEventListener('touchstart', () => {})</script>""")) {
            page.eval(STUCK);
            assertThat(page.play("{swipe: up, over: '50,250'}").pixel(200, 200)).isEqualTo("ff0000");
            assertThat(page.events("ScrollThread").get(0).data().string("thread"))
                    .isEqualTo("main");

            assertThat(page.play("{swipe: up, over: '200,250'}").pixel(200, 200))
                    .isEqualTo("0000ff");
            assertThat(page.events("ScrollThread").get(0).data().string("thread"))
                    .isEqualTo("compositor");
        }
    }

    @Test
    void aStuckPageZoomsAndKeepsItsZoomWhenTheGpuProcessDies() {
        try (Watched page = new Watched(DOT)) {
            assertThat(page.eval(STUCK).pixel(216, 150)).isEqualTo("ffffff");
            assertThat(page.play("pinch: 280").pixel(216, 150)).isEqualTo("ff0000");
            assertThat(page.play("kill: gpu").pixel(216, 150)).isEqualTo("ff0000");
        }
    }

    @Test
    void aZoomedPageIsRasteredToTheScreensFarCorner() {
        try (Watched page = new Watched(STRIPES)) {
            assertThat(page.play("pinch: 280").pixel(395, 295)).isEqualTo("ff0000");
        }
    }

    @Test
    void aZoomTakesOtherProcessesAlongAndInputStillFindsItsElement() {
        try (Watched page = new Watched(
                "<button id=corner onclick='console.log(`corner`)'>x</button><iframe name=f src=https://b.test/ style='position:absolute; left:100px; top:100px; width:200px; height:100px; border:0'></iframe>",
                "<div id=in style='height:100px; background:blue' onclick='console.log(event.clientX, event.clientY, visualViewport.scale)'></div>")) {
            assertThat(page.play("{pinch: 250, frame: f}").pixel(20, 150)).isEqualTo("0000ff");
            assertThat(page.play("{tap: '40,30', frame: f}").console()).containsExactly("40 30 1");
            assertThat(page.play("click: '#corner'").console()).containsExactly("corner");
        }
    }

    @Test
    void anIframesTouchActionBindsTheProcessInIt() {
        try (Watched page = new Watched(
                "<iframe name=f src=https://b.test/ style='width:390px; height:290px; touch-action:none'></iframe>",
                STRIPES)) {
            page.play("{pinch: 200, frame: f}");
            assertThat(page.eval("console.log(visualViewport.scale)").console()).containsExactly("1");
            assertThat(page.play("{swipe: up, frame: f}").pixel(200, 200)).isEqualTo("0000ff");
        }
    }

    @Test
    void aDragThatTheBrowserTakesIsExplained() {
        try (Watched page = new Watched("<div id=knob style='height:200px' onpointerdown=0 onpointermove=0></div>")) {
            assertThat(page.play("{swipe: right, over: '#knob'}").findings()).containsExactly("pointer-cancelled");
        }
    }

    @Test
    void aTouchOnADeadFrameLeavesTheNextOneFree() {
        try (Watched page = new Watched(
                "<iframe name=f src=https://b.test/></iframe><p onclick='console.log(event.pointerType)'>Tap", "B")) {
            page.play("{kill: null, frame: f}").play("tap: 50,50");
            assertThat(page.play("tap: p").console()).containsExactly("touch");
        }
    }
}
