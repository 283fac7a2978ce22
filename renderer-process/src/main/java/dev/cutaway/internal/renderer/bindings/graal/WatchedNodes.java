package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.function.AbstractBodyNode;
import com.oracle.truffle.js.nodes.function.FunctionBodyNode;
import com.oracle.truffle.js.nodes.function.FunctionRootNode;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;

/** Gives a {@link TurnCounter} to each loop, and to each function that may queue itself as a microtask. */
abstract class WatchedNodes extends MissNodes {
    @Override
    public LoopNode createLoopNode(RepeatingNode turn) {
        return new Loop(turn);
    }

    @Override
    public FunctionRootNode createFunctionRootNode(
            AbstractBodyNode body,
            FrameDescriptor frame,
            JSFunctionData data,
            SourceSection source,
            ScriptOrModule script,
            TruffleString name) {
        AbstractBodyNode watched = body instanceof FunctionBodyNode plain && Cycle.mayQueueItself(source)
                ? new Link(plain.getBody(), source)
                : body;
        return super.createFunctionRootNode(watched, frame, data, source, script, name);
    }

    private static final class Loop extends LoopNode {
        private final TurnCounter turns = new TurnCounter(Cycle::ofLoop);

        @Child
        @SuppressWarnings("FieldCanBeFinal")
        private RepeatingNode turn;

        Loop(RepeatingNode turn) {
            this.turn = turn;
        }

        @Override
        public RepeatingNode getRepeatingNode() {
            return turn;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            while (true) {
                Object status = turn.executeRepeatingWithValue(frame);
                if (!turn.shouldContinue(status)) {
                    return status;
                }
                if (turns.isTimeToLook()) {
                    turns.look(statement(), frame);
                }
                TruffleSafepoint.poll(this);
            }
        }

        /** The engine tells a {@code for} without a test nothing of its source, but it tells a node around it. */
        private Node statement() {
            if (getParent() instanceof JavaScriptNode statement && !statement.hasSourceSection()) {
                statement.setSourceSection(statement.getEncapsulatingSourceSection());
            }
            return getParent();
        }
    }

    /** The body of a function that may be the link of a chain of microtasks. */
    private static final class Link extends FunctionBodyNode {
        private final TurnCounter turns = new TurnCounter(Cycle::ofFunction);

        Link(JavaScriptNode body, SourceSection source) {
            super(body);
            setSourceSection(source);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object result = super.execute(frame);
            if (turns.isTimeToLook()) {
                turns.look(this, frame);
            }
            return result;
        }
    }
}
