package org.framelet.array;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Keeps immutable tables (twiddles, filter responses, designs) up to a total size. Thread-safe. */
public final class TableCache<K, V> {
    private static final long LARGEST = 64L << 20;
    private static final int HEAP_SHARE = 64;

    private final Cache<K, V> cache;

    /** A cache of at most 1/64 of the heap and at most 64 MB, going by the {@code bytes} of each table. */
    public TableCache(ToLongFunction<V> bytes) {
        cache = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(Math.min(LARGEST, Runtime.getRuntime().maxMemory() / HEAP_SHARE))
                .<K, V>weigher((key, table) -> (int) Math.min(Integer.MAX_VALUE, bytes.applyAsLong(table)))
                .build();
    }

    /** The table for {@code key}. It is built outside any lock, so {@code build} may use caches, or be cancelled. */
    public V get(K key, Function<K, V> build) {
        V table = cache.getIfPresent(key);
        if (table == null) {
            table = build.apply(key);
            cache.put(key, table);
        }
        return table;
    }
}
