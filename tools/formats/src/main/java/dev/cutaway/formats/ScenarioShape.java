package dev.cutaway.formats;

import dev.cutaway.internal.formats.shape.DateShape;
import dev.cutaway.internal.formats.shape.ExtensionsShape;
import dev.cutaway.internal.formats.shape.Field;
import dev.cutaway.internal.formats.shape.HostsShape;
import dev.cutaway.internal.formats.shape.MappingShape;
import dev.cutaway.internal.formats.shape.Schemas;
import dev.cutaway.internal.formats.shape.Shape;
import dev.cutaway.internal.formats.shape.Shapes;
import dev.cutaway.internal.formats.shape.SocketsShape;
import dev.cutaway.internal.formats.shape.SystemModulesShape;
import dev.cutaway.internal.formats.shape.WebShapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The top-level keys of a scenario file. */
final class ScenarioShape {
    private static final List<Field> SETTINGS = List.of(
            new Field("title", Shapes.anyText(), "What the scenario shows, in one line."),
            new Field("about", Shapes.anyText(), "What the reader should learn."),
            new Field("exercise", Shapes.anyText(), "What the reader should change before running it again."),
            new Field(
                    "model",
                    Shapes.oneOf(
                            "chromium",
                            "firefox",
                            "process-per-site",
                            "process-per-tab",
                            "single-process",
                            "partial-isolation",
                            "origin-isolation"),
                    "The process model, unless whoever plays the scenario names one."),
            new Field("search", WebShapes.searchUrl(), "The search engine: a URL with %s where the words go."),
            new Field("unsafe", Shapes.listOf(WebShapes.host()), "Hosts for which the browser shows a warning page."),
            new Field("hosts", new HostsShape(), "Origins that a real server or a folder answers for."),
            new Field("sockets", new SocketsShape(), "What the WebSocket server at each URL says."),
            new Field("disk", WebShapes.disk(), "All that file: URLs reach: the content of each, by its URL."),
            new Field("system_modules", SystemModulesShape.modules(), "Modules that privileged script can import."),
            new Field("extensions", new ExtensionsShape(), "The extensions that are installed."),
            new Field(
                    "viewport",
                    new MappingShape(List.of(
                            new Field("width", Shapes.integer("pixels", 50, 4096), "1280 by default."),
                            new Field("height", Shapes.integer("pixels", 50, 4096), "800 by default."))),
                    "The size of the window's content."),
            new Field("date", new DateShape(), "When the clock starts, as in 2031-05-17 or 2031-05-17T09:30:00Z."),
            new Field("permission", Shapes.permission(), "The answer to permission prompts; dismiss by default."),
            new Field("location", Shapes.location(), "Where the user is; Greenwich by default."),
            new Field("$schema", Shapes.anyText(), "Where an editor finds this schema."));

    private ScenarioShape() {}

    /** Every key but {@code web} and {@code steps}. */
    static Shape settings() {
        return new MappingShape(SETTINGS);
    }

    static MappingShape file() {
        List<Field> fields = new ArrayList<>(SETTINGS);
        fields.add(new Field("web", new WebShape(), "What each URL answers: a body, or a mapping."));
        fields.add(new Field("steps", new StepListShape(), "What a person does, in order."));
        return new MappingShape(fields, "steps");
    }

    static JsonObject jsonSchema() {
        Map<String, Object> schema =
                Schemas.of("$schema", "http://json-schema.org/draft-07/schema#", "title", "Cutaway scenario");
        schema.putAll(file().schema());
        return JsonObject.copyOf(schema);
    }
}
