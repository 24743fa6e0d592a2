package org.framelet.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.framelet.array.Execution;
import org.framelet.array.Monitor;
import org.framelet.array.Workers;
import org.framelet.codec.media.Media;
import org.framelet.restoration.Restorer;
import org.framelet.restoration.model.Degradation;
import org.framelet.restoration.settings.RestoreSettings;

/** Prints, for each file that is named, the least seconds that its diagnosis takes once it is decoded. */
public final class DiagnosisBenchmark {
    private static final long NANOS_PER_ROUND = 1_500_000_000;

    /** The files take turns, so that all meet the same compiled code and the same state of the machine. */
    private static final int ROUNDS = 3;

    private DiagnosisBenchmark() {}

    public static void main(String[] files) throws IOException {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            long[] least = new long[files.length];
            for (int round = 0; round < ROUNDS; round++) {
                for (int i = 0; i < files.length; i++) {
                    long nanos = least(Upload.read(Path.of(files[i])), new Execution(workers, Monitor.NONE));
                    least[i] = round == 0 ? nanos : Math.min(least[i], nanos);
                }
            }
            for (int i = 0; i < files.length; i++) {
                System.out.println(files[i] + " " + (double) least[i] / 1e9);
            }
        }
    }

    private static long least(Media media, Execution execution) {
        Degradation known = Upload.known(media);
        long least = Long.MAX_VALUE;
        for (long end = System.nanoTime() + NANOS_PER_ROUND; System.nanoTime() < end; ) {
            long start = System.nanoTime();
            Restorer.inspect(media.samples(), known, RestoreSettings.DEFAULTS, execution);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }
}
