package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.js.parser.TokenType;
import com.oracle.js.parser.ir.AccessNode;
import com.oracle.js.parser.ir.Assignment;
import com.oracle.js.parser.ir.BlockStatement;
import com.oracle.js.parser.ir.CallNode;
import com.oracle.js.parser.ir.Expression;
import com.oracle.js.parser.ir.ExpressionStatement;
import com.oracle.js.parser.ir.ForNode;
import com.oracle.js.parser.ir.FunctionNode;
import com.oracle.js.parser.ir.IdentNode;
import com.oracle.js.parser.ir.LexicalContext;
import com.oracle.js.parser.ir.LoopNode;
import com.oracle.js.parser.ir.Node;
import com.oracle.js.parser.ir.ReturnNode;
import com.oracle.js.parser.ir.Statement;
import com.oracle.js.parser.ir.VarNode;
import com.oracle.js.parser.ir.visitor.NodeVisitor;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.js.parser.GraalJSParserHelper;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The syntax of code that repeats, and that as far as its text tells does not change its own test. The engine keeps no
 * syntax tree, so the text is parsed again.
 *
 * @param test what must hold for another turn, if anything
 * @param turn what each turn runs
 * @param written the variables and properties that a turn assigns to; a name stands for all that have it
 * @param requeue for a function, the call at its end that may queue it again
 * @param ownMicrotasks how many of the microtasks that wait after a turn are the cycle's own
 */
record Cycle(
        Optional<Expression> test,
        List<Node> turn,
        Set<String> written,
        Optional<CallNode> requeue,
        int ownMicrotasks) {
    private static final int LONGEST_LINK = 300;

    static Optional<Cycle> ofLoop(String text) {
        List<Statement> statements = parse("async () => {" + text + "\n}")
                .map(function -> function.getBody().getStatements())
                .orElse(List.of());
        // The variables of a `for` come before it, in a block of their own.
        while (statements.size() == 1 && last(statements) instanceof BlockStatement block) {
            statements = block.getBlock().getStatements();
        }
        if (statements.stream().filter(each -> !(each instanceof VarNode)).count() != 1
                || !(last(statements) instanceof LoopNode loop)) {
            return Optional.empty();
        }
        List<Node> turn = new ArrayList<>(List.of(loop.getBody()));
        if (loop instanceof ForNode header) {
            if (header.isForInOrOf()) {
                return Optional.empty();
            }
            Optional.ofNullable(header.getModify()).ifPresent(turn::add);
        }
        Optional<Expression> test = Optional.ofNullable(loop.getTest()).map(each -> each.getExpression());
        test.ifPresent(turn::add);
        Set<String> written = namesWritten(turn);
        Cycle cycle = new Cycle(test, turn, written, Optional.empty(), 0);
        return cycle.testMayChange(written) ? Optional.empty() : Optional.of(cycle);
    }

    /** The engine ends a statement or an arrow function before the closing quote, if a string is its last token. */
    static String textOf(SourceSection code) {
        CharSequence all = code.getSource().getCharacters();
        int end = code.getCharEndIndex();
        boolean lacksQuote = end < all.length() && "'\"`".indexOf(all.charAt(end)) >= 0;
        return all.subSequence(code.getCharIndex(), lacksQuote ? end + 1 : end).toString();
    }

    boolean testMayChange(Set<String> changing) {
        return nodesIn(test.stream().toList()).stream()
                .anyMatch(node -> node instanceof CallNode
                        || nameOf(node).filter(changing::contains).isPresent());
    }

    boolean letsMicrotasksRun() {
        return requeue.isPresent() || nodesIn(turn).stream().anyMatch(node -> node.isTokenType(TokenType.AWAIT));
    }

    /** A quick look, since it is taken at every function of every script. */
    static boolean mayQueueItself(SourceSection function) {
        if (function.getCharLength() > LONGEST_LINK) {
            return false;
        }
        String text = function.getCharacters().toString();
        return text.contains("queueMicrotask") || text.contains("Promise.resolve");
    }

    static Optional<Cycle> ofFunction(String text) {
        List<Statement> statements = parse(text)
                .filter(function -> function.getNumOfParams() == 0 && !function.isAsync() && !function.isGenerator())
                .map(function -> function.getBody().getStatements())
                .orElse(List.of());
        if (statements.isEmpty() || !(expressionOf(last(statements)) instanceof CallNode requeue)) {
            return Optional.empty();
        }
        List<Node> turn = List.copyOf(statements.subList(0, statements.size() - 1));
        // To return a promise from a reaction costs one more microtask.
        int own = last(statements) instanceof ReturnNode && requeue.getFunction() instanceof AccessNode ? 2 : 1;
        return Optional.of(new Cycle(Optional.empty(), turn, namesWritten(turn), Optional.of(requeue), own));
    }

    /** The name of a variable or of a property after a dot. */
    static Optional<String> nameOf(Node node) {
        if (node instanceof AccessNode access) {
            return Optional.of(access.getProperty());
        }
        return node instanceof IdentNode variable ? Optional.of(variable.getName()) : Optional.empty();
    }

    static Optional<FunctionNode> parse(String function) {
        JSContext context = GraalRealm.running().context();
        try {
            Source source = Scripts.source(new ScriptSource("(" + function + "\n)", ""));
            FunctionNode script = GraalJSParserHelper.parseScript(context, source, context.getParserOptions());
            return expressionOf(last(script.getBody().getStatements())) instanceof FunctionNode parsed
                    ? Optional.of(parsed)
                    : Optional.empty();
        } catch (JSException needsItsSurroundings) {
            // As `break outer` and `yield 1` do, which are ways out.
            return Optional.empty();
        }
    }

    static Set<String> namesWritten(List<? extends Node> turn) {
        Set<String> written = new HashSet<>();
        for (Node node : nodesIn(turn)) {
            if (node instanceof Assignment<?> assignment && (node instanceof VarNode || node.isAssignment())) {
                nameOf(assignment.getAssignmentDest()).ifPresent(written::add);
            }
        }
        return written;
    }

    static List<Node> nodesIn(List<? extends Node> roots) {
        List<Node> nodes = new ArrayList<>();
        NodeVisitor<LexicalContext> collector = new NodeVisitor<>(new LexicalContext()) {
            @Override
            protected boolean enterDefault(Node node) {
                nodes.add(node);
                return !(node instanceof FunctionNode);
            }
        };
        roots.forEach(root -> root.accept(collector));
        return nodes;
    }

    private static Node expressionOf(Statement statement) {
        if (statement instanceof ReturnNode result && result.getExpression() != null) {
            return result.getExpression();
        }
        return statement instanceof ExpressionStatement plain ? plain.getExpression() : statement;
    }

    private static Statement last(List<Statement> statements) {
        return statements.get(statements.size() - 1);
    }
}
