package dev.cutaway.internal.renderer.bindings.members;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the IDL gives one interface, as generated code lists it. {@link #with} and {@link #only} qualify the next member. */
public final class MemberTable {
    /** What an interface's {@code iterable} declaration gives. */
    public enum Iteration {
        NONE,
        VALUES,
        PAIRS,
        ASYNC,
        ASYNC_PAIRS
    }

    private final Class<?> type;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Long> constants = new LinkedHashMap<>();
    private final Map<String, String> forwarded = new HashMap<>();
    private final Set<String> absorbed = new HashSet<>();
    private boolean htmlConstructor;
    private Iteration iteration = Iteration.NONE;
    private @Nullable Overload deserializer;
    private Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private Availability availability = Availability.ALWAYS;

    public MemberTable(Class<?> type) {
        this.type = type;
    }

    /** The class of the interface's objects. */
    public Class<?> type() {
        return type;
    }

    public List<Member> members() {
        return members;
    }

    public Map<String, Long> constants() {
        return constants;
    }

    /** For each attribute with {@code [PutForwards]}, the attribute of its value that an assignment goes to. */
    public Map<String, String> forwarded() {
        return forwarded;
    }

    /** The IDL's ancestors of the interface that have no class of their own. */
    public Set<String> absorbed() {
        return absorbed;
    }

    public Iteration iteration() {
        return iteration;
    }

    /** What makes the copy of an object that was cloned or transferred. */
    public Optional<Overload> deserializer() {
        return Optional.ofNullable(deserializer);
    }

    public MemberTable with(Trait trait) {
        traits.add(trait);
        return this;
    }

    public MemberTable only(Availability where) {
        availability = where;
        return this;
    }

    public void constructor(String factory, Overload... overloads) {
        add(Member.Kind.CONSTRUCTOR, factory, overloads);
    }

    public void htmlConstructor() {
        htmlConstructor = true;
    }

    /** Whether only a custom element can call its constructor. */
    public boolean hasHtmlConstructor() {
        return htmlConstructor;
    }

    public void operation(String name, Overload... overloads) {
        add(Member.Kind.OPERATION, name, overloads);
    }

    public void getter(String name, Invoker invoker, int number) {
        add(Member.Kind.GETTER, name, Overload.of(invoker, number));
    }

    public void setter(String name, Overload setter) {
        add(Member.Kind.SETTER, name, setter);
    }

    public void deserializes(Invoker invoker, int number) {
        deserializer = Overload.of(invoker, number);
    }

    public void forwards(String name, String target) {
        forwarded.put(name, target);
    }

    public void constant(String name, long value) {
        constants.put(name, value);
    }

    public void standsFor(String ancestor) {
        absorbed.add(ancestor);
    }

    public void iteratesValues() {
        iteration = Iteration.VALUES;
    }

    public void iteratesPairs() {
        iteration = Iteration.PAIRS;
    }

    public void iteratesAsync() {
        iteration = Iteration.ASYNC;
    }

    public void iteratesAsyncPairs() {
        iteration = Iteration.ASYNC_PAIRS;
    }

    public void defaultToJson(List<String> attributes) {
        operation("toJSON", Overload.of(new DefaultToJson(attributes), 0));
    }

    private void add(Member.Kind kind, String name, Overload... overloads) {
        members.add(new Member(kind, name, traits, availability, List.of(overloads)));
        traits = EnumSet.noneOf(Trait.class);
        availability = Availability.ALWAYS;
    }
}
