package dev.cutaway.internal.renderer.core.dom;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which nodes below a root are in a {@link LiveList}.
 *
 * @param name tells it from the other queries at a root
 * @param depth how many levels below the root it looks
 * @param test may read the node's ancestors up to the root by name, and of the node itself only the inputs
 * @param inputs the attributes, and the states of {@link Element#change}, that the test reads
 * @param keyAttributes those by which {@link LiveList#withKey} finds an element
 * @param keysOfValue the keys that the value of such an attribute stands for
 */
public record Query<T extends Node>(
        String name,
        Class<T> type,
        int depth,
        Predicate<? super T> test,
        List<String> inputs,
        List<String> keyAttributes,
        Function<String, List<String>> keysOfValue) {

    public static <T extends Node> Query<T> children(String name, Class<T> type) {
        return downTo(1, name, type);
    }

    public static <T extends Node> Query<T> descendants(String name, Class<T> type) {
        return downTo(Integer.MAX_VALUE, name, type);
    }

    /** Its elements' keys are their ids and names. */
    public static <T extends Node> Query<T> downTo(int depth, String name, Class<T> type) {
        return new Query<>(name, type, depth, node -> true, List.of(), List.of("id", "name"), List::of);
    }

    /** The descendants that have an attribute, with its value as their key. */
    public static Query<Element> byAttribute(String attribute) {
        return descendants("by " + attribute, Element.class)
                .where(element -> element.has(attribute), attribute)
                .keyedBy(attribute, List::of);
    }

    public Query<T> where(Predicate<? super T> test, String... inputs) {
        return new Query<>(name, type, depth, test, List.of(inputs), keyAttributes, keysOfValue);
    }

    public Query<T> keyedBy(String attribute, Function<String, List<String>> keysOfValue) {
        return new Query<>(name, type, depth, test, inputs, List.of(attribute), keysOfValue);
    }

    boolean accepts(Node node) {
        return type.isInstance(node) && test.test(type.cast(node));
    }

    Set<String> keys(Node node) {
        Set<String> keys = new HashSet<>();
        if (node instanceof Element element) {
            for (String attribute : keyAttributes) {
                element.attribute(attribute).map(keysOfValue).ifPresent(keys::addAll);
            }
        }
        keys.remove("");
        return keys;
    }
}
