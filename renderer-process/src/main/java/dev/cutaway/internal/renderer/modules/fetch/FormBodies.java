package dev.cutaway.internal.renderer.modules.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.core.html.forms.FormData;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.FormEncoding;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a body back into form entries: https://fetch.spec.whatwg.org/#dom-body-formdata */
final class FormBodies {
    private FormBodies() {}

    static FormData parse(GlobalScope scope, MimeType type, byte[] bytes) {
        FormData form = new FormData();
        if (type.is("application/x-www-form-urlencoded")) {
            FormEncoding.parse(new String(bytes, UTF_8)).forEach(field -> form.add(field.getKey(), field.getValue()));
            return form;
        }
        String boundary = type.parameters().get("boundary");
        if (!type.is("multipart/form-data") || boundary == null) {
            throw JsError.type("The body is no form data.");
        }
        for (String part : ("\r\n" + new String(bytes, UTF_8)).split(Pattern.quote("\r\n--" + boundary), -1)) {
            String[] headAndValue = part.split("\r\n\r\n", 2);
            Matcher disposition =
                    Pattern.compile("(?i)content-disposition: *(form-data.*)").matcher(headAndValue[0]);
            if (headAndValue.length == 2 && disposition.find()) {
                Map<String, String> parameters =
                        MimeType.of("any/" + disposition.group(1)).parameters();
                if (parameters.containsKey("filename")) {
                    scope.notSimulated("a file in the result of formData()");
                }
                form.add(parameters.getOrDefault("name", ""), headAndValue[1]);
            }
        }
        return form;
    }
}
