package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.web.text.FileNames;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a command reads, and so may never write over.
 *
 * @param folders those that a scenario serves, where any file may be asked for
 */
record Inputs(List<Path> files, List<Path> folders) {
    static Inputs of(Path file) {
        return new Inputs(List.of(file), List.of());
    }

    static Inputs of(Scenario scenario, RunOptions options) {
        List<Path> files = new ArrayList<>(options.plugins());
        // A lesson, a frame tree and a visit come from no file.
        ScenarioArgument.pathOf(scenario.source()).filter(Files::exists).ifPresent(files::add);
        files.addAll(scenario.files());
        return new Inputs(files, List.copyOf(scenario.folders().values()));
    }

    /** Refuses an output that would replace one of these, under whatever name or link. */
    void protectFrom(Path output) {
        if (!Files.isRegularFile(output)) {
            return;
        }
        try {
            for (Path file : files) {
                if (Files.exists(file) && Files.isSameFile(output, file)) {
                    throw OutputFile.cannotWrite(output, "it is the file that is being read");
                }
            }
            Path real = output.toRealPath();
            for (Path folder : folders) {
                Path served = folder.toRealPath();
                if (real.startsWith(served)
                        && !FileNames.isHidden(served.relativize(real))
                        && !OwnOutput.isView(real)) {
                    throw OutputFile.cannotWrite(
                            output,
                            "it is a file of a folder that the scenario serves; choose another name, or delete it");
                }
            }
        } catch (IOException e) {
            throw OutputFile.cannotWrite(output, InputFiles.describe(e));
        }
    }
}
