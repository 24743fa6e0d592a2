package org.framelet.array;

/**
 * What a computation will take, estimated from shapes and options before any sample is read.
 *
 * @param bytes an upper estimate of the heap that it holds at once, its result included and its input not
 * @param seconds its rough duration on one core
 */
public record Cost(long bytes, double seconds) {
    public Cost plus(Cost other) {
        return new Cost(bytes + other.bytes, seconds + other.seconds);
    }
}
