package dev.cutaway.internal.media.cdm;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.CdmHost;
import dev.cutaway.internal.protocol.media.CdmService;
import dev.cutaway.internal.protocol.media.CdmServiceIpc;
import dev.cutaway.internal.protocol.media.Decryptor;
import dev.cutaway.internal.protocol.media.KeySystem;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The CDM process. */
public final class CdmMain implements ChildMain {
    @Override
    public void start(ChildContext context) {
        context.primordialReceiver(CdmServiceIpc.TYPE)
                .bind(context.mainSequence(), new Service(context.mainSequence(), context.tracer(), new HashMap<>()));
    }

    private record Service(Sequence sequence, Tracer tracer, Map<MediaToken, DecryptionModule> cdms)
            implements CdmService {
        @Override
        public CompletableFuture<Boolean> createCdm(
                MediaToken token, KeySystem system, PendingReceiver<Cdm> receiver, PendingRemote<CdmHost> host) {
            DecryptionModule cdm = new DecryptionModule(sequence, tracer, system, host.bind(sequence));
            if (cdms.putIfAbsent(token, cdm) != null) {
                receiver.close();
                cdm.close();
                return CompletableFuture.completedFuture(false);
            }
            receiver.bind(sequence, cdm).onDisconnect(reason -> {
                cdms.remove(token);
                cdm.close();
            });
            return CompletableFuture.completedFuture(true);
        }

        @Override
        public void bindDecryptor(MediaToken token, PendingReceiver<Decryptor> decryptor) {
            Optional.ofNullable(cdms.get(token)).ifPresentOrElse(cdm -> cdm.bind(decryptor), decryptor::close);
        }
    }
}
