package dev.cutaway.integration.fuzz;

import java.io.IOException;
import java.util.List;

/** Something that Cutaway parses, with what must hold for any input. */
interface FuzzTarget extends AutoCloseable {
    List<byte[]> seeds() throws Exception;

    /** Returns if Cutaway took the input or refused it as documented. Whatever this throws is a find. */
    void check(byte[] input) throws Exception;

    @Override
    default void close() throws IOException {}
}
