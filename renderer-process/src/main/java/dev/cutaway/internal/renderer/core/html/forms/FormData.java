package dev.cutaway.internal.renderer.core.html.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.html.ElementNavigation;
import dev.cutaway.internal.web.mime.MimeType;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The <a href="https://xhr.spec.whatwg.org/#interface-formdata">entries</a> that a form sends. A value is a string or a {@link FormFile}. */
@WebInterface(value = "FormData", exposed = Exposure.EVERYWHERE)
public final class FormData extends PlatformObject implements PairIterable {
    private static final List<String> BUTTONS = List.of("submit", "image", "reset", "button");

    private final List<Map.Entry<String, Object>> entries = new ArrayList<>();

    @Constructor
    static FormData create(Optional<HtmlFormElement> form, Optional<JsValue> submitter) {
        return form.map(each -> of(each, submitter.flatMap(value -> value.unwrap(FormControl.class))))
                .orElseGet(FormData::new);
    }

    // https://html.spec.whatwg.org/#constructing-the-form-data-set
    static FormData of(HtmlFormElement form, Optional<FormControl> submitter) {
        FormData data = new FormData();
        for (FormControl control : form.controls()) {
            String name = control.attribute("name").orElse("");
            if (control.isDisabled() || (BUTTONS.contains(control.type()) && !submitter.equals(Optional.of(control)))) {
                continue;
            }
            if (control.type().equals("image")) {
                Stream.of("x", "y").forEach(axis -> data.add(name.isEmpty() ? axis : name + "." + axis, "0"));
            } else if (!name.isEmpty()) {
                control.submittedValues().forEach(value -> data.add(name, value));
            }
        }
        return data;
    }

    public void add(String name, String value) {
        entries.add(Map.entry(name, value));
    }

    @Override
    public List<Map.Entry<String, Object>> pairs() {
        return entries;
    }

    @Operation
    void append(String name, JsValue value, Optional<String> fileName) {
        entries.add(entry(name, value, fileName));
    }

    @Operation
    void set(String name, JsValue value, Optional<String> fileName) {
        Map.Entry<String, Object> entry = entry(name, value, fileName);
        int first = entries.stream().map(Map.Entry::getKey).toList().indexOf(name);
        delete(name);
        entries.add(first < 0 ? entries.size() : first, entry);
    }

    private static Map.Entry<String, Object> entry(String name, JsValue value, Optional<String> fileName) {
        return Map.entry(
                name,
                value.unwrap(FormFile.class)
                        .<Object>map(file -> file.named(fileName.orElse(file.fileName())))
                        .orElseGet(value::toText));
    }

    @Operation
    void delete(String name) {
        entries.removeIf(entry -> entry.getKey().equals(name));
    }

    @Operation
    Optional<Object> get(String name) {
        return getAll(name).stream().findFirst();
    }

    @Operation
    List<Object> getAll(String name) {
        return entries.stream()
                .filter(entry -> entry.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    @Operation
    boolean has(String name) {
        return get(name).isPresent();
    }

    /** The entries as text, in which a file is its name. */
    List<Map.Entry<String, String>> textFields() {
        return entries.stream()
                .map(entry -> Map.entry(
                        crlf(entry.getKey()),
                        entry.getValue() instanceof FormFile file
                                ? file.fileName()
                                : crlf(entry.getValue().toString())))
                .toList();
    }

    // https://html.spec.whatwg.org/#multipart-form-data
    public ElementNavigation.PostBody encodeMultipart(RandomGenerator random) {
        String boundary = "----CutawayFormBoundary" + HexFormat.of().toHexDigits(random.nextLong());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Map.Entry<String, Object> entry : entries) {
            String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quote(crlf(entry.getKey()));
            if (entry.getValue() instanceof FormFile file) {
                String type = file.type().isEmpty() ? MimeType.BINARY.essence() : file.type();
                body.writeBytes(
                        (head + "; filename=" + quote(file.fileName()) + "\r\nContent-Type: " + type + "\r\n\r\n")
                                .getBytes(UTF_8));
                body.writeBytes(file.bytes());
            } else {
                body.writeBytes((head + "\r\n\r\n" + crlf(entry.getValue().toString())).getBytes(UTF_8));
            }
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return new ElementNavigation.PostBody("multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    private static String crlf(String text) {
        return text.replaceAll("\r\n?|\n", "\r\n");
    }

    private static String quote(String name) {
        return '"' + name.replace("\n", "%0A").replace("\r", "%0D").replace("\"", "%22") + '"';
    }
}
