package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.protocol.automation.Edit;
import dev.cutaway.internal.protocol.storage.BlobData;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gives a file input the files that came with the step. */
record Upload() implements StepAction {
    private static final int MOST_MEGABYTES = 50;

    @Override
    public void perform(Step step, StepContext context) {
        Target input = new Target(step.text(), step, context);
        List<String> paths = step.json().strings("file");
        List<byte[]> contents = step.files().stream().limit(paths.size()).toList();
        if (contents.size() != paths.size()) {
            throw new ImpossibleStepException(
                    "only a step of a scenario file can name files, which lie in that file's folder");
        } else if (contents.stream().mapToLong(bytes -> bytes.length).sum() > MOST_MEGABYTES << 20) {
            throw new ImpossibleStepException("the files of one upload may have " + MOST_MEGABYTES + " MB together");
        }
        List<Edit.ChosenFile> files = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            String name = paths.get(i).substring(paths.get(i).lastIndexOf('/') + 1);
            files.add(new Edit.ChosenFile(
                    name,
                    new BlobData(typeOf(name), contents.get(i)),
                    context.date().toEpochMilli()));
        }
        input.edit(new Edit.Attach(files, false));
    }

    /** As in a browser, the name decides, and an unknown one gives no type. */
    private static String typeOf(String name) {
        return Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), "");
    }
}
