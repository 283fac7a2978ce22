package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.BinaryNode;
import com.oracle.js.parser.ir.Block;
import com.oracle.js.parser.ir.BlockStatement;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.ContinueNode;
import com.oracle.js.parser.ir.DebuggerNode;
import com.oracle.js.parser.ir.EmptyNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.IfNode;
import com.oracle.js.parser.ir.JoinPredecessorExpression;
import com.oracle.js.parser.ir.LiteralNode;
import com.oracle.js.parser.ir.LoopNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ObjectNode;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.TemplateLiteralNode.UntaggedTemplateLiteralNode;
import com.oracle.js.parser.ir.TernaryNode;
import com.oracle.js.parser.ir.UnaryNode;
import com.oracle.js.parser.ir.VarNode;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.graal.LiveValues.Place;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a {@link Cycle} that has just made a turn will never end. Its test stays true, since it reads nothing
 * that a turn changes. What remains to show is that no turn can jump out, throw, fill the memory or run unseen script.
 * So a turn, and each function that it calls, may hold only the few harmless things named here, and
 * whatever it both reads and writes must stay a number.
 */
final class EndlessProof {
    private static final Set<String> PRINTERS = Set.of("log", "info", "debug", "warn", "error");
    private static final Set<String> ARITHMETIC =
            Set.of("abs", "ceil", "cos", "exp", "floor", "max", "min", "pow", "random", "round", "sin", "sqrt", "tan");
    private static final Pattern CLASS_NAME = Pattern.compile("\\S+");
    private static final Pattern IDLE_ATTRIBUTE = Pattern.compile("class|title|(data|aria)-[\\w-]+");

    private enum Kind {
        /** Also a boolean, null or undefined: no operator throws on these, and none makes them grow. */
        NUMBER,
        /** A string, or perhaps a number. */
        TEXT,
        /** An object, a symbol or a BigInt, on which an operator may run script or throw. */
        OTHER,
        /** A name that may not be used, such as a {@code let} before its declaration. */
        UNUSABLE
    }

    private static final class MayEnd extends Exception {
        private static final long serialVersionUID = 1;

        MayEnd() {
            super(null, null, false, false);
        }
    }

    private final Cycle cycle;
    private final LiveValues live;
    private final Set<String> read = new HashSet<>();
    private final Set<String> givenMoreThanNumbers = new HashSet<>();
    private final Set<String> constants = new HashSet<>();
    private final Set<String> written;
    private final Deque<Closure> calling = new ArrayDeque<>();
    private Map<String, Kind> locals = new HashMap<>();
    private Kind returned = Kind.NUMBER;

    private EndlessProof(Cycle cycle, LiveValues live) {
        this.cycle = cycle;
        this.live = live;
        this.written = new HashSet<>(cycle.written());
    }

    static boolean holds(Cycle cycle, LiveValues live) {
        try {
            new EndlessProof(cycle, live).prove();
            return true;
        } catch (MayEnd e) {
            return false;
        }
    }

    private void prove() throws MayEnd {
        // Another microtask may change anything.
        require(!cycle.letsMicrotasksRun() || live.waitingMicrotasks() <= cycle.ownMicrotasks());
        // What the called functions write is known only after a pass through them.
        int known;
        do {
            known = written.size();
            for (Node part : cycle.turn()) {
                statement(part);
            }
        } while (written.size() > known);
        require(!cycle.testMayChange(written));
        if (cycle.requeue().isPresent()) {
            requeue(cycle.requeue().get());
        }
        require(Collections.disjoint(read, givenMoreThanNumbers) && !live.hasHiddenName());
    }

    /** {@code queueMicrotask(f)} or {@code Promise.resolve().then(f)}, where f is the running function. */
    private void requeue(CallNode call) throws MayEnd {
        require(call.getArgs().size() == 1
                && call.getArgs().get(0) instanceof IdentNode self
                && !written.contains(self.getName())
                && live.isRunningFunction(self.getName()));
        if (call.getFunction() instanceof AccessNode then && then.getBase() instanceof CallNode promise) {
            resolvedPromise(promise);
            require(then.getProperty().equals("then"));
        } else {
            require(builtIn(call.getFunction()).equals("queueMicrotask"));
        }
    }

    private void statement(@Nullable Node node) throws MayEnd {
        if (node instanceof Block block) {
            Map<String, Kind> outer = locals;
            locals = new HashMap<>(outer);
            for (Node each : block.getStatements()) {
                if (each instanceof VarNode variable && variable.isBlockScoped()) {
                    locals.put(variable.getName().getName(), Kind.UNUSABLE);
                }
            }
            for (Node each : block.getStatements()) {
                statement(each);
            }
            locals = outer;
        } else if (node instanceof BlockStatement block) {
            statement(block.getBlock());
        } else if (node instanceof ExpressionStatement plain) {
            kindOf(plain.getExpression());
        } else if (node instanceof Expression expression) {
            kindOf(expression);
        } else if (node instanceof VarNode variable) {
            declare(variable);
        } else if (node instanceof ReturnNode exit && !calling.isEmpty()) {
            returned = either(kindOf(exit.getExpression()), returned);
        } else if (node instanceof IfNode choice) {
            kindOf(choice.getTest());
            statement(choice.getPass());
            statement(choice.getFail());
        } else if (node instanceof LoopNode inner) {
            if (inner instanceof ForNode header) {
                require(!header.isForInOrOf());
                statement(header.getInit());
                statement(header.getModify());
            }
            statement(inner.getTest());
            statement(inner.getBody());
        } else {
            require(node == null
                    || node instanceof EmptyNode
                    || node instanceof DebuggerNode
                    || node instanceof ContinueNode);
        }
    }

    private void declare(VarNode variable) throws MayEnd {
        require(!variable.isUsing() && !variable.isAwaitUsing() && !variable.isDestructuring());
        Kind kind = variable.hasInit() ? kindOf(variable.getInit()) : Kind.NUMBER;
        if (variable.isBlockScoped()) {
            locals.put(variable.getName().getName(), kind);
            if (variable.isConst()) {
                constants.add(variable.getName().getName());
            }
        } else if (variable.hasInit()) {
            assign(variable.getName(), kind);
        }
    }

    private Kind kindOf(@Nullable Expression node) throws MayEnd {
        if (node == null) {
            return Kind.NUMBER;
        } else if (node instanceof JoinPredecessorExpression wrapper) {
            return kindOf(wrapper.getExpression());
        } else if (node instanceof LiteralNode<?> literal) {
            return literal(literal);
        } else if (node instanceof ObjectNode object && object.getElements().isEmpty()) {
            return Kind.OTHER;
        } else if (node instanceof UntaggedTemplateLiteralNode template) {
            primitives(template.getExpressions());
            return Kind.TEXT;
        } else if (node instanceof TernaryNode choice) {
            kindOf(choice.getTest());
            return either(kindOf(choice.getTrueExpression()), kindOf(choice.getFalseExpression()));
        } else if (node instanceof UnaryNode operation) {
            return unary(operation);
        } else if (node instanceof BinaryNode operation) {
            return binary(operation);
        } else if (node instanceof CallNode call) {
            return call(call);
        }
        return read(node);
    }

    private Kind call(CallNode call) throws MayEnd {
        require(!call.isNew());
        if (call.getFunction() instanceof AccessNode method && onlyMarksElement(method, call.getArgs())) {
            primitives(call.getArgs());
            return Kind.NUMBER;
        }
        Object function = steadyValue(call.getFunction());
        Optional<String> name = LiveValues.builtInName(function);
        if (name.isEmpty()) {
            return callOfThePage(function, call.getArgs());
        }
        require(PRINTERS.contains(name.get()) || ARITHMETIC.contains(name.get()));
        primitives(call.getArgs());
        return Kind.NUMBER;
    }

    /** A change of a class, or of an attribute that loads and runs nothing. Its name is spelled out, since a wrong one throws. */
    private boolean onlyMarksElement(AccessNode method, List<Expression> arguments) throws MayEnd {
        boolean harmless = switch (method.getProperty()) {
            case "setAttribute" -> arguments.size() == 2 && isText(arguments.get(0), IDLE_ATTRIBUTE);
            case "add", "remove", "toggle" ->
                arguments.size() == 1
                        && isText(arguments.get(0), CLASS_NAME)
                        && isPartOfElement(method.getBase(), "classList");
            default -> false;
        };
        return harmless
                && !written.contains(method.getProperty())
                && live.isPlatformMethod(steadyValue(method.getBase()), method.getProperty());
    }

    private boolean onlyChangesLooks(AccessNode target) throws MayEnd {
        Object owner = steadyValue(target.getBase());
        return isPartOfElement(target.getBase(), "style")
                ? LiveValues.hasNamedProperty(owner, target.getProperty())
                : live.onlyShowsText(owner, target.getProperty());
    }

    private boolean isPartOfElement(Expression node, String name) throws MayEnd {
        return node instanceof AccessNode part
                && part.getProperty().equals(name)
                && live.isPartOfElement(steadyValue(part.getBase()), name);
    }

    private static boolean isText(Expression node, Pattern form) {
        return node instanceof LiteralNode<?> literal
                && literal.isString()
                && form.matcher(literal.getString()).matches();
    }

    private Kind callOfThePage(Object function, List<Expression> arguments) throws MayEnd {
        Closure closure = live.closure(function).orElseThrow(MayEnd::new);
        FunctionNode callee = closure.text().flatMap(Cycle::parse).orElseThrow(MayEnd::new);
        require(callee.hasSimpleParameterList() && !callee.isAsync() && !callee.isGenerator());
        Map<String, Kind> own = namesOf(callee);
        for (int i = 0; i < Math.max(arguments.size(), callee.getParameters().size()); i++) {
            Kind kind = kindOf(i < arguments.size() ? arguments.get(i) : null);
            if (i < callee.getParameters().size()) {
                own.put(callee.getParameters().get(i).getName(), kind);
            }
        }
        // Recursion may overflow the stack.
        require(!calling.contains(closure));
        calling.push(closure);
        written.addAll(Cycle.namesWritten(List.of(callee.getBody())));
        Map<String, Kind> callers = locals;
        Kind callersResult = returned;
        locals = own;
        returned = Kind.NUMBER;
        statement(callee.getBody());
        Kind result = returned;
        returned = callersResult;
        locals = callers;
        calling.pop();
        return result;
    }

    /** The names that a function has from its start, apart from its parameters. */
    private static Map<String, Kind> namesOf(FunctionNode function) {
        Map<String, Kind> names = new HashMap<>();
        for (String name : List.of("this", "arguments", function.getName())) {
            names.put(name, Kind.UNUSABLE);
        }
        for (Node node : Cycle.nodesIn(List.of(function.getBody()))) {
            if (node instanceof VarNode variable && !variable.isBlockScoped()) {
                names.putIfAbsent(variable.getName().getName(), Kind.NUMBER);
            }
        }
        return names;
    }

    private Kind literal(LiteralNode<?> literal) throws MayEnd {
        if (literal.isArray()) {
            primitives(literal.getElementExpressions());
            return Kind.OTHER;
        }
        Object value = literal.getValue();
        return value == null ? Kind.NUMBER : kindOfValue(value);
    }

    private Kind unary(UnaryNode operation) throws MayEnd {
        Expression operand = operation.getExpression();
        switch (operation.tokenType()) {
            case NOT, VOID -> kindOf(operand);
            case TYPEOF -> {
                kindOf(operand);
                return Kind.TEXT;
            }
            case ADD, SUB, BIT_NOT -> primitive(operand);
            case INCPREFIX, INCPOSTFIX, DECPREFIX, DECPOSTFIX -> assign(operand, primitive(operand));
            case AWAIT -> {
                // Anything else may be a promise that waits for a task.
                if (operand instanceof CallNode call) {
                    resolvedPromise(call);
                } else {
                    require(operand instanceof LiteralNode<?> || steadyValue(operand) == Undefined.instance);
                    return primitive(operand);
                }
            }
            default -> throw new MayEnd();
        }
        return Kind.NUMBER;
    }

    private Kind binary(BinaryNode operation) throws MayEnd {
        Expression left = operation.getLhs();
        Expression right = operation.getRhs();
        Kind result = switch (operation.tokenType()) {
            case IN, INSTANCEOF, ASSIGN_INIT -> throw new MayEnd();
            case ASSIGN -> kindOf(right);
            case AND, OR, NULLISHCOALESC, ASSIGN_AND, ASSIGN_OR, ASSIGN_NULLCOAL, COMMARIGHT ->
                either(kindOf(left), kindOf(right));
            case ADD, ASSIGN_ADD -> either(primitive(left), primitive(right));
            case EQ_STRICT, NE_STRICT -> {
                kindOf(left);
                kindOf(right);
                yield Kind.NUMBER;
            }
            default -> {
                primitives(List.of(left, right));
                yield Kind.NUMBER;
            }
        };
        if (operation.isAssignment()) {
            assign(left, result);
        }
        return result;
    }

    private void resolvedPromise(CallNode call) throws MayEnd {
        require(call.getFunction() instanceof AccessNode resolve
                && builtIn(resolve).equals("resolve")
                && builtIn(resolve.getBase()).equals("Promise"));
        primitives(call.getArgs());
    }

    private Kind read(Expression source) throws MayEnd {
        Kind local = source instanceof IdentNode variable ? locals.get(variable.getName()) : null;
        if (local != null) {
            require(local != Kind.UNUSABLE);
            return local;
        }
        Kind kind = kindOfValue(placeOf(source).value());
        String name = Cycle.nameOf(source).orElseThrow();
        require(kind == Kind.NUMBER || !written.contains(name));
        read.add(name);
        return kind;
    }

    private void assign(Expression target, Kind kind) throws MayEnd {
        if (target instanceof IdentNode variable && locals.containsKey(variable.getName())) {
            read(variable);
            require(kind == Kind.NUMBER && !constants.contains(variable.getName()));
            return;
        }
        if (target instanceof AccessNode access && !access.isPrivate() && onlyChangesLooks(access)) {
            require(kind != Kind.OTHER);
            return;
        }
        require(placeOf(target).writable());
        if (kind != Kind.NUMBER) {
            givenMoreThanNumbers.add(Cycle.nameOf(target).orElseThrow());
        }
    }

    private Place placeOf(Expression node) throws MayEnd {
        Optional<Place> place = Optional.empty();
        if (node instanceof IdentNode variable && !locals.containsKey(variable.getName())) {
            place = calling.isEmpty()
                    ? live.variable(variable.getName())
                    : calling.element().variable(variable.getName(), live);
        } else if (node instanceof AccessNode access && !access.isPrivate()) {
            place = live.property(steadyValue(access.getBase()), access.getProperty());
        }
        return place.orElseThrow(MayEnd::new);
    }

    /** The value of a variable or property that no turn changes. */
    private Object steadyValue(Expression node) throws MayEnd {
        Place place = placeOf(node);
        require(!written.contains(Cycle.nameOf(node).orElseThrow()));
        return place.value();
    }

    private String builtIn(Expression function) throws MayEnd {
        return LiveValues.builtInName(steadyValue(function)).orElseThrow(MayEnd::new);
    }

    private Kind primitive(Expression node) throws MayEnd {
        Kind kind = kindOf(node);
        require(kind != Kind.OTHER);
        return kind;
    }

    private void primitives(List<Expression> nodes) throws MayEnd {
        for (Expression node : nodes) {
            primitive(node);
        }
    }

    private static Kind kindOfValue(Object value) {
        if (value instanceof TruffleString || value instanceof String) {
            return Kind.TEXT;
        }
        boolean plain = value instanceof Boolean || JSRuntime.isNumber(value) || JSRuntime.isNullOrUndefined(value);
        return plain ? Kind.NUMBER : Kind.OTHER;
    }

    private static Kind either(Kind one, Kind other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private static void require(boolean fact) throws MayEnd {
        if (!fact) {
            throw new MayEnd();
        }
    }
}
