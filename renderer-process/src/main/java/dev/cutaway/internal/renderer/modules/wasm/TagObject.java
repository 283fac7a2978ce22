package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.TagInstance;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.TagType;
import com.dylibso.chicory.wasm.types.ValType;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;

/** https://webassembly.github.io/spec/js-api/#tags */
@WebInterface("Tag")
final class TagObject extends PlatformObject {
    private final TagInstance tag;

    @Constructor
    TagObject(Dictionary type) {
        this(type.list("parameters").stream()
                .map(name -> WasmValues.typeNamed(name.toText()))
                .toList());
    }

    TagObject(List<ValType> parameters) {
        this(new TagInstance(new TagType((byte) 0, 0), FunctionType.of(parameters, List.of())));
    }

    TagObject(TagInstance tag) {
        this.tag = tag;
    }

    TagInstance tag() {
        return tag;
    }

    List<ValType> parameters() {
        return tag.type().params();
    }
}
