package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SetsAndRegistryTest extends TwoProcesses {
    @Test
    void aReceiverSetKnowsWhoseCallItHandles() {
        ReceiverSet<Diary, String> set = new ReceiverSet<>(server);
        set.onDisconnect((who, reason) -> heard.add(who + " left, " + reason));
        Diary shared = new RecordingDiary(server) {
            @Override
            public void write(String line) {
                heard.add(set.currentContext() + " wrote " + line);
                if (line.equals("a lie")) {
                    set.reportBadMessage("that is not true");
                }
            }
        };
        Pipe<Diary> ada = transport.pipe(DiaryIpc.TYPE, client, server);
        Pipe<Diary> eve = transport.pipe(DiaryIpc.TYPE, client, server);
        set.add(ada.receiver(), shared, "Ada");
        set.add(eve.receiver(), shared, "Eve");

        ada.remote().bind(client).get().write("hello");
        Diary eves = eve.remote().bind(client).get();
        eves.write("a lie");
        eves.write("more");
        transport.runUntilIdle();

        assertThat(heard)
                .containsExactly("Ada wrote hello", "Eve wrote a lie", "Eve left, bad message: that is not true");
        assertThat(set.size()).isEqualTo(1);
        assertThat(transport.badMessages()).containsExactly(new BadMessage("client", "that is not true"));
    }

    @Test
    void aRemoteSetForgetsThoseThatHaveGone() {
        RemoteSet<Diary> observers = new RemoteSet<>(client);
        for (String name : List.of("a", "b", "c")) {
            Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
            remote.get().open(name, pipe.receiver());
            observers.add(pipe.remote());
        }
        transport.runUntilIdle();
        diary.opened.get("b").close();
        transport.runUntilIdle();

        observers.forEach(observer -> observer.write("news"));
        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("a: news", "c: news");
        assertThat(observers.size()).isEqualTo(2);
    }

    @Test
    void aSelfOwnedImplementationIsClosedWithItsPipe() {
        class Owned extends RecordingDiary implements AutoCloseable {
            Owned() {
                super(server);
            }

            @Override
            public void close() {
                heard.add("closed after " + lines);
            }
        }
        Pipe<Diary> pipe = transport.pipe(DiaryIpc.TYPE, client, server);
        pipe.receiver().bindSelfOwned(server, new Owned());

        try (Remote<Diary> owner = pipe.remote().bind(client)) {
            owner.get().write("a line");
        }
        transport.runUntilIdle();

        assertThat(heard).containsExactly("closed after [a line]");
    }

    @Test
    void aRegistryGivesOnlyWhatItAllows() {
        BinderRegistry<String> registry = new BinderRegistry<String>().allow(DiaryIpc.TYPE, diary::open);
        Pipe<InterfaceBroker> pipe = transport.pipe(InterfaceBrokerIpc.TYPE, client, server);
        registry.serve(server, pipe.receiver(), "a.test");
        Remote<InterfaceBroker> broker = pipe.remote().bind(client);
        Pipe<Diary> allowed = Pipe.create(DiaryIpc.TYPE);
        Pipe<InterfaceBroker> forbidden = Pipe.create(InterfaceBrokerIpc.TYPE);

        broker.get().getInterface(InterfaceRequest.of(allowed.receiver()));
        broker.get().getInterface(InterfaceRequest.of(forbidden.receiver()));
        allowed.remote().bind(client).get().write("hello");
        forbidden.remote().bind(client).onDisconnect(reason -> heard.add(reason.description()));
        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("a.test: hello");
        assertThat(heard).containsExactly("InterfaceBroker is not allowed here");
        assertThat(transport.badMessages())
                .containsExactly(new BadMessage("client", "it asked for InterfaceBroker, which it may not have"));
    }
}
