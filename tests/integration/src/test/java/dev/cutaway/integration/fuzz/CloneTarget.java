package dev.cutaway.integration.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.frame.Window;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Bytes from another process are deserialized in a page. They give nothing, or a value that can be cloned again. */
final class CloneTarget implements FuzzTarget {
    private final Stage stage =
            new Stage(Scenario.of("A page").withResource(Resource.of("https://a.test/", "<p>")), Stage.OPTIONS);
    private final Window window;

    CloneTarget() {
        String process = stage.run()
                .play(Step.of(Verb.OPEN, "https://a.test/"))
                .tabs()
                .get(0)
                .frame()
                .process()
                .orElseThrow();
        Object receiver = stage.endsOf(process).stream()
                .filter(end -> end.type().name().equals("LocalFrame"))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .binding();
        window = (Window) ((Optional<?>) Innards.field(receiver, "implementation.renderFrame.window")).orElseThrow();
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String code : Seeds.text("clones.txt").lines().toList()) {
            inPage(realm -> seeds.add(StructuredClone.serialize(realm, realm.evaluate(new ScriptSource(code, "seed")))
                    .bytes()));
        }
        return seeds;
    }

    @Override
    public void check(byte[] input) {
        // A wrong length in front would end nearly every input at once.
        byte[] bytes = Arrays.copyOf(input, Math.max(Integer.BYTES, input.length & -Integer.BYTES));
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length - Integer.BYTES);
        inPage(realm -> StructuredClone.deserialize(realm, bytes, List.of()).ifPresent(value -> {
            byte[] again = StructuredClone.serialize(realm, value).bytes();
            assertTrue(StructuredClone.deserialize(realm, again, List.of()).isPresent(), "its clone cannot be read");
        }));
    }

    private void inPage(Consumer<Realm> task) {
        assertTrue(stage.runOn(window.sequence(), () -> task.accept(window.realm())), "the page has ended");
    }

    @Override
    public void close() {
        stage.close();
    }
}
