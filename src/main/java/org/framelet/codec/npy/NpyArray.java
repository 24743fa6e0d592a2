package org.framelet.codec.npy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.framelet.array.Execution;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Conversion;
import org.framelet.codec.media.Depth;
import org.framelet.codec.media.Interleaved;

/** A plain array of any rank, flat and row-major. NaN is allowed and infinity is not. */
public record NpyArray(int[] dimensions, double[] values) {
    private static final int CHUNK = 1 << 13;

    /** Reads any real type. It allocates 8 bytes for each of {@link NpyHeader#count()} values. */
    public static NpyArray read(byte[] file) {
        NpyHeader header = NpyHeader.parse(file);
        double[] values = new double[header.count()];
        visit(file, header, Execution.serial(), (index, value) -> values[index] = value);
        return new NpyArray(header.dimensions(), values);
    }

    /** Writes the array, leaving the stream open. */
    public void write(Depth depth, OutputStream out) throws IOException {
        out.write(NpyHeader.write(dimensions, depth));
        if (values.length > 0) {
            Interleaved.write(Samples.wrap(Shape.signal(values.length, 1), values), Conversion.to(depth), out);
        }
    }

    /** Receives the values in the order of the file, each with its row-major index. */
    @FunctionalInterface
    interface Visitor {
        void accept(int index, double value);
    }

    static void visit(byte[] file, NpyHeader header, Execution execution, Visitor visitor) {
        ByteBuffer in = ByteBuffer.wrap(file).order(header.order());
        int total = header.count();
        int[] sizes = header.fortranOrder() ? header.dimensions() : new int[] {total};
        int[] strides = new int[sizes.length];
        for (int axis = sizes.length - 1, stride = 1; axis >= 0; stride *= sizes[axis--]) {
            strides[axis] = stride;
        }
        int[] position = new int[sizes.length];
        double[] chunk = new double[Math.min(CHUNK, total)];
        int index = 0;
        for (int from = 0; from < total; from += CHUNK) {
            execution.checkCancelled();
            int count = Math.min(CHUNK, total - from);
            header.depth().read(in, header.start() + from * header.depth().bytes(), chunk, count);
            for (int i = 0; i < count; i++) {
                visitor.accept(index, chunk[i]);
                for (int axis = 0; axis < sizes.length; axis++) {
                    index += strides[axis];
                    if (++position[axis] < sizes[axis]) {
                        break;
                    }
                    index -= strides[axis] * sizes[axis];
                    position[axis] = 0;
                }
            }
        }
    }
}
