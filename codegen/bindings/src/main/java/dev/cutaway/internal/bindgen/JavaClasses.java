package dev.cutaway.internal.bindgen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** A module's annotated classes, and which of them make up each web interface. */
final class JavaClasses {
    private final Map<TypeElement, JavaClass> byType = new LinkedHashMap<>();
    private final Map<String, JavaClass> interfaces = new TreeMap<>();

    void add(JavaClass added) {
        byType.put(added.type(), added);
        JavaClass other = added.interfaceName().isEmpty() ? null : interfaces.put(added.interfaceName(), added);
        if (other != null) {
            throw new InvalidBinding(added.type(), added.interfaceName() + " is also the name of " + other.type());
        }
    }

    Collection<JavaClass> all() {
        return byType.values();
    }

    Collection<JavaClass> interfaces() {
        return interfaces.values();
    }

    Optional<JavaClass> named(String interfaceName) {
        return Optional.ofNullable(interfaces.get(interfaceName));
    }

    /** The nearest superclass that is a web interface. */
    Optional<JavaClass> parent(TypeElement type) {
        return elementOf(type.getSuperclass())
                .flatMap(parent -> isInterface(parent) ? Optional.ofNullable(byType.get(parent)) : parent(parent));
    }

    /** The interface's own class comes first; mixins and partial interfaces follow. */
    List<JavaClass> parts(JavaClass whole) {
        Set<TypeElement> sources = new LinkedHashSet<>();
        collectMixins(whole.type(), sources);
        List<JavaClass> parts = new ArrayList<>();
        sources.stream().filter(byType::containsKey).map(byType::get).forEach(parts::add);
        all().stream()
                .filter(each -> each.extended().filter(sources::contains).isPresent())
                .forEach(parts::add);
        return parts;
    }

    /** The name of the class's interface, or of the one that it extends. A mixin has several, and gets a placeholder. */
    String interfaceOf(JavaClass part) {
        JavaClass whole = byType.get(part.extended().orElse(part.type()));
        return whole == null || whole.interfaceName().isEmpty() ? "INTERFACE" : whole.interfaceName();
    }

    /** Whether a class extends or implements the type of that qualified name, or is it. */
    static boolean isA(TypeElement type, String name) {
        return type.getQualifiedName().contentEquals(name) || supertypes(type).anyMatch(each -> isA(each, name));
    }

    private boolean isInterface(TypeElement type) {
        JavaClass known = byType.get(type);
        return known != null && !known.interfaceName().isEmpty();
    }

    private void collectMixins(TypeElement type, Set<TypeElement> sources) {
        sources.add(type);
        supertypes(type).filter(each -> !isInterface(each)).forEach(each -> collectMixins(each, sources));
    }

    private static Stream<TypeElement> supertypes(TypeElement type) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .flatMap(supertype -> elementOf(supertype).stream());
    }

    static Optional<TypeElement> elementOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? Optional.of((TypeElement) declared.asElement())
                : Optional.empty();
    }
}
