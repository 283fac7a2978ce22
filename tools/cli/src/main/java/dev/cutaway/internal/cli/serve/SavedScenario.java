package dev.cutaway.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.web.text.FileNames;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What Save downloads: the text alone, or an archive that also has the files that it names. */
@SuppressWarnings("ArrayRecordComponent") // it is sent once, and never compared
record SavedScenario(String name, String type, byte[] bytes) {
    private static final String NAME = "scenario.yaml";
    private static final int MOST_MEGABYTES = 256;

    static SavedScenario of(String text, ScenarioText texts) throws IOException {
        Optional<Scenario> scenario = texts.tryParse(text);
        Optional<Path> folder = texts.folder().map(path -> path.toAbsolutePath().normalize());
        Set<Path> files = scenario.isPresent() && folder.isPresent() ? filesOf(scenario.get(), folder.get()) : Set.of();
        if (files.isEmpty()) {
            return new SavedScenario(NAME, "application/yaml", text.getBytes(UTF_8));
        }
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            long size = 0;
            for (Path file : files) {
                size += Files.size(file);
                if (size > (long) MOST_MEGABYTES << 20) {
                    throw new IOException("its files pass the limit of %d MB; copy the text from the editor"
                            .formatted(MOST_MEGABYTES));
                }
                String name = folder.orElseThrow().relativize(file).toString().replace(File.separatorChar, '/');
                if (!name.equals(NAME)) {
                    zip.putNextEntry(new ZipEntry(name));
                    Files.copy(file, zip);
                }
            }
            zip.putNextEntry(new ZipEntry(NAME));
            zip.write(text.getBytes(UTF_8));
        }
        return new SavedScenario("scenario.zip", "application/zip", archive.toByteArray());
    }

    private static Set<Path> filesOf(Scenario scenario, Path folder) throws IOException {
        Set<Path> files = new TreeSet<>();
        Stream.concat(
                        scenario.files().stream(),
                        scenario.steps().stream()
                                .flatMap(step -> step.paths().stream())
                                .map(folder::resolve))
                .forEach(file -> files.add(file.toAbsolutePath().normalize()));
        for (Path site : scenario.folders().values()) {
            try (Stream<Path> all = Files.walk(site)) {
                List<Path> served = all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                        .filter(file -> !FileNames.isHidden(site.relativize(file)))
                        .toList();
                files.addAll(served);
            }
        }
        return files;
    }
}
