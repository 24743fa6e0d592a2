package org.framelet.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.framelet.array.Execution;
import org.framelet.array.Monitor;
import org.framelet.array.Workers;
import org.framelet.restoration.settings.Calibration;
import org.framelet.restoration.settings.Constant;

/**
 * Refits the {@link Constant}s by coordinate descent on every other specimen of each kind, and reports on the rest. The
 * argument is the folder that holds {@code data} and {@code field}.
 */
public final class Fit {
    /** A change must gain this many decibels on average, or it is chance. */
    private static final double LEAST_GAIN = 0.003;

    private static final int MOST_ROUNDS = 4;

    private final Execution execution;

    private Fit(Execution execution) {
        this.execution = execution;
    }

    public static void main(String[] arguments) throws IOException {
        List<Specimen> all = Specimen.all(Path.of(arguments[0]));
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Fit fit = new Fit(new Execution(workers, Monitor.NONE));
            Calibration refitted = fit.descend(
                    all.stream().filter(specimen -> !specimen.heldOut()).toList());
            System.out.println("| Constant | In the source | Refitted |\n|---|---|---|");
            for (Constant constant : Constant.values()) {
                System.out.printf(
                        Locale.ROOT, "| `%s` | %.2f | %.2f |%n", constant, constant.fitted(), refitted.get(constant));
            }
            fit.report(all, refitted);
        }
    }

    private Calibration descend(List<Specimen> fitting) {
        Calibration best = Calibration.FITTED;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Calibration before = best;
            for (Constant constant : Constant.values()) {
                best = improve(
                        best,
                        constant,
                        fitting.stream()
                                .filter(specimen -> specimen.kind().dependsOn(constant))
                                .toList());
                System.err.printf(Locale.ROOT, "%s %.2f%n", constant, best.get(constant));
            }
            if (best.equals(before)) {
                break;
            }
        }
        return best;
    }

    /** Moves one constant by its step for as long as that gains. */
    private Calibration improve(Calibration start, Constant constant, List<Specimen> specimens) {
        Calibration best = start;
        double score = mean(specimens, best);
        for (int direction = 1; direction >= -1 && best.equals(start); direction -= 2) {
            for (double value = start.get(constant) + direction * constant.step();
                    value > 0;
                    value += direction * constant.step()) {
                Calibration tried = best.with(constant, value);
                double triedScore = mean(specimens, tried);
                if (triedScore < score + LEAST_GAIN) {
                    break;
                }
                best = tried;
                score = triedScore;
            }
        }
        return best;
    }

    private double mean(List<Specimen> specimens, Calibration calibration) {
        return specimens.stream()
                .mapToDouble(specimen -> specimen.score(calibration, execution))
                .average()
                .orElseThrow();
    }

    private void report(List<Specimen> all, Calibration refitted) {
        System.out.println(
                "\n| Kind | Fitted on, in the source | Refitted | Held out, in the source | Refitted |\n|---|---|---|---|---|");
        for (Specimen.Kind kind : Specimen.Kind.values()) {
            StringBuilder row = new StringBuilder("| " + kind.name().toLowerCase(Locale.ROOT) + " |");
            for (boolean heldOut : new boolean[] {false, true}) {
                List<Specimen> half = all.stream()
                        .filter(specimen -> specimen.kind() == kind && specimen.heldOut() == heldOut)
                        .toList();
                row.append(String.format(
                        Locale.ROOT, " %.2f | %.2f |", mean(half, Calibration.FITTED), mean(half, refitted)));
            }
            System.out.println(row);
        }
    }
}
