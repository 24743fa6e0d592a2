package org.framelet.array;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lends working memory to parallel tasks, making only as many sets as are ever in use at once. Thread-safe. */
public final class Scratch<T> {
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<T> factory;

    public Scratch(Supplier<T> factory) {
        this.factory = factory;
    }

    /** Runs {@code task} on a set that holds whatever its last user left in it. */
    public void use(Consumer<T> task) {
        T set = idle.poll();
        if (set == null) {
            set = factory.get();
        }
        task.accept(set);
        idle.add(set);
    }
}
