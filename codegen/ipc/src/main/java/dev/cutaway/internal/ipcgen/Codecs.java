package dev.cutaway.internal.ipcgen;

import com.palantir.javapoet.TypeName;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** The custom codecs that an interface may use, by the type that each carries. */
final class Codecs {
    private final Types types;
    private final Map<TypeName, TypeElement> byCarriedType = new HashMap<>();

    Codecs(Types types) {
        this.types = types;
    }

    Codecs copy() {
        Codecs copy = new Codecs(types);
        copy.byCarriedType.putAll(byCarriedType);
        return copy;
    }

    void register(TypeElement codec) {
        TypeMirror carried = carriedBy(codec.asType())
                .orElseThrow(() -> new IdlException(codec, codec.getSimpleName() + " must implement Codec<T>"));
        boolean constructible = ElementFilter.constructorsIn(codec.getEnclosedElements()).stream()
                .anyMatch(constructor -> constructor.getParameters().isEmpty()
                        && !constructor.getModifiers().contains(Modifier.PRIVATE));
        if (!constructible || codec.getModifiers().contains(Modifier.ABSTRACT)) {
            throw new IdlException(codec, "a codec must be a concrete class with a constructor without parameters");
        }
        TypeElement other = byCarriedType.put(TypeName.get(carried), codec);
        if (other != null && !other.getQualifiedName().contentEquals(codec.getQualifiedName())) {
            throw new IdlException(codec, carried + " already has the codec " + other);
        }
    }

    Optional<TypeElement> find(TypeName carried) {
        return Optional.ofNullable(byCarriedType.get(carried));
    }

    private Optional<TypeMirror> carriedBy(TypeMirror type) {
        if (TypeName.get(types.erasure(type)).equals(IpcNames.CODEC)) {
            return ((DeclaredType) type)
                    .getTypeArguments().stream().map(TypeMirror.class::cast).findFirst();
        }
        return types.directSupertypes(type).stream()
                .flatMap(parent -> carriedBy(parent).stream())
                .findFirst();
    }
}
