/** <a href="https://webidl.spec.whatwg.org/#idl">WebIDL</a> as data, and its parser. Nothing here knows Java classes. */
@NullMarked
package dev.cutaway.internal.bindgen.idl;

import org.jspecify.annotations.NullMarked;
