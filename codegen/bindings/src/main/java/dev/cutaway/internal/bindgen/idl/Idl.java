package dev.cutaway.internal.bindgen.idl;

import dev.cutaway.internal.bindgen.idl.Definition.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The definitions of some IDL files, with partial definitions, mixins and typedefs resolved. */
public final class Idl {
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Map<String, List<Part>> parts = new HashMap<>();

    private record Part(Definition definition, String file) {}

    /**
     * Adds a file. Its members replace those of the same name in earlier files.
     *
     * @throws IllegalArgumentException if it is no IDL
     */
    public void read(String file, String text) {
        for (Definition definition : new Parser(file, text).definitions()) {
            if (!definition.partial()) {
                definitions.put(definition.name(), definition);
            }
            parts.computeIfAbsent(definition.name(), name -> new ArrayList<>()).add(new Part(definition, file));
        }
    }

    public Optional<Definition> find(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    /** The name of the interface or dictionary that this one inherits from, or "". */
    public String parent(String name) {
        return find(name).map(definition -> definition.base().name()).orElse("");
    }

    /** Whether any part of a definition has this extended attribute. */
    public boolean isMarked(String name, String attribute) {
        return parts.getOrDefault(name, List.of()).stream()
                .anyMatch(part -> part.definition().attributes().has(attribute));
    }

    /** A definition's own members, each with its overloads. A special operation without a name stands alone. */
    public List<List<Declaration>> members(String name) {
        Map<String, List<Declaration>> members = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Part part : parts.getOrDefault(name, List.of())) {
            Definition definition = part.definition();
            if (definition.kind() == Kind.INCLUDES) {
                members(definition.base().name())
                        .forEach(mixed -> members.put(mixed.get(0).key(), mixed));
            }
            // An interface's own [Exposed] is about its global name; that of a part is about the part's members.
            boolean governs = definition.partial() || definition.kind() == Kind.MIXIN;
            for (Declaration member : definition.members()) {
                String key = member.key().isEmpty() ? member.keywords() + " " + member.arguments() : member.key();
                if (seen.add(part.file() + key)) {
                    members.put(key, new ArrayList<>());
                }
                members.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(governs ? member.within(definition.attributes()) : member);
            }
        }
        return List.copyOf(members.values());
    }

    /** The type without typedefs at its top. A union is flat, and nullable if one of its members is. */
    public Type resolve(Type type) {
        Definition definition = definitions.get(type.name());
        if (definition != null && definition.kind() == Kind.TYPEDEF) {
            return resolve(definition.base().used(type.nullable(), type.attributes()));
        }
        if (!type.isUnion()) {
            return type;
        }
        List<Type> members = new ArrayList<>();
        boolean nullable = type.nullable();
        for (Type written : type.arguments()) {
            Type member = resolve(written.used(false, type.attributes()));
            nullable |= member.nullable();
            members.addAll(
                    member.isUnion()
                            ? member.arguments()
                            : List.of(new Type(member.name(), member.arguments(), false, member.attributes())));
        }
        return new Type(Type.UNION, members, nullable, type.attributes());
    }

    /** What a resolved type is. A name that no file defines is taken for another specification's interface. */
    public Category category(Type type) {
        Definition definition = definitions.get(type.name());
        if (definition == null) {
            return Category.ofBuiltIn(type.name());
        }
        return switch (definition.kind()) {
            case DICTIONARY -> Category.DICTIONARY;
            case ENUM -> Category.ENUM;
            case CALLBACK -> Category.CALLBACK;
            case CALLBACK_INTERFACE -> Category.CALLBACK_INTERFACE;
            default -> Category.INTERFACE;
        };
    }
}
