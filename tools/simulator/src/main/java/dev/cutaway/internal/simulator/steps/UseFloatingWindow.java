package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.display.PictureInPicture;

/** Works the picture-in-picture window, which is the browser's own and in no tab. */
record UseFloatingWindow() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        context.act(() -> {
            PictureInPicture window = context.browser().window().pictureInPicture();
            if (!window.isOpen()) {
                throw new ImpossibleStepException("no video is in picture-in-picture");
            }
            switch (step.text()) {
                case "close" -> window.close();
                case "resize" -> window.resize((double) step.json().longValue("width"));
                default -> context.browser().frames().activate(window.backToTab());
            }
        });
    }
}
