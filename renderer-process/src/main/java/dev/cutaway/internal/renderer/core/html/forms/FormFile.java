package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.JsConvertible;

/** A Blob or a File, as a form's data holds it. */
public interface FormFile extends JsConvertible {
    String fileName();

    String type();

    byte[] bytes();

    /** The same bytes as a File of that name. */
    FormFile named(String fileName);
}
