package dev.cutaway.internal.simulation;

/** Something under way. Closing it twice does no harm, and the end of its process closes it. */
public interface Work extends AutoCloseable {
    @Override
    void close();
}
