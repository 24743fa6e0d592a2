package org.framelet.restoration.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.framelet.array.Boundary;
import org.framelet.restoration.diagnosis.Compression;
import org.framelet.restoration.diagnosis.Diagnosis;
import org.framelet.restoration.diagnosis.Evidence;
import org.framelet.restoration.diagnosis.Finding;
import org.framelet.restoration.diagnosis.Impulses;
import org.framelet.restoration.diagnosis.NoiseFinding;
import org.framelet.restoration.diagnosis.Stripes;
import org.framelet.restoration.domain.Domain;
import org.framelet.restoration.domain.Stabiliser;
import org.framelet.restoration.model.Quantisation;
import org.framelet.restoration.noise.LevelCurve;
import org.framelet.restoration.noise.Noise;
import org.framelet.restoration.settings.Method;
import org.framelet.restoration.settings.NoiseKind;
import org.framelet.restoration.settings.RestoreSettings;
import org.framelet.restoration.solve.PriorSolver;

/** Chooses the steps for a diagnosis: which findings to act on, with what, and in which order. */
public final class Planner {
    /** Up to this share, single lost pixels are filled as well by their neighbours as by the solver. */
    private static final double FEW = 0.002;

    /** From this share on, the plain parts of a noisy picture are looked for and kept. */
    private static final double PLAIN = 0.01;

    private final Task task;
    private final RestoreSettings settings;
    private final NoiseFinding noise;
    private final List<Step> steps = new ArrayList<>();
    private final List<Finding> actedOn = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Planner(Task task, NoiseFinding noise) {
        this.task = task;
        this.settings = task.settings();
        this.noise = noise;
    }

    public static Plan plan(Task task, Diagnosis diagnosis) {
        Planner planner = new Planner(task, diagnosis.noise());
        diagnosis.damage().forEach(planner::consider);
        planner.considerNoise();
        planner.addSteps();
        return new Plan(planner.steps, planner.actedOn, planner.warnings);
    }

    private boolean isWhiteOnly() {
        return settings.treatsNoiseAsWhite(task.shape(), task.isBlurred());
    }

    private void consider(Finding finding) {
        boolean named = settings.repairs().names(finding.kind());
        boolean automatic = settings.repairs().automatic() && !settings.describesDamage();
        if (finding instanceof Compression
                && (isWhiteOnly() || settings.strength() == 0 || task.lost() >= PriorSolver.SPARSE)) {
            if (named) {
                warnings.add("compression is not repaired by itself with a blur, sbi, strength 0 or heavy loss");
            }
        } else if (named || (automatic && finding.evidence() == Evidence.CLEAR)) {
            actedOn.add(finding);
        } else if (automatic && finding.evidence() == Evidence.THIN) {
            warnings.add("left as it is: " + finding.summary() + "; repair="
                    + finding.kind().name().toLowerCase(Locale.ROOT) + " would remove it");
        }
    }

    private void considerNoise() {
        NoiseKind named = settings.noise();
        if (isWhiteOnly() && named != NoiseKind.AUTO && named != NoiseKind.WHITE) {
            warnings.add(
                    "the noise is treated as white: other kinds do not apply with a blur, to sbi, or to patches of one row");
        }
        if (!noise.model().measurable()) {
            warnings.add(
                    "there are too few samples to estimate the noise, so they are taken as clean; give noiseSigma if they are not");
        }
        if (noise.evidence() == Evidence.THIN && !isWhiteOnly()) {
            warnings.add("mostly left as it is: " + noise.summary() + "; noise=camera would remove it");
        }
        if (settings.strength() > 0 && (isWhiteOnly() ? noise.whiteSigma() > 0 : noise.isWorthRemoving())) {
            actedOn.add(noise);
        }
    }

    private <T extends Finding> List<T> acted(Class<T> type) {
        return actedOn.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private void addSteps() {
        boolean noisy = actedOn.contains(noise);
        double sigma = noisy
                ? settings.strength()
                        * (isWhiteOnly() ? noise.whiteSigma() : noise.model().sigma())
                : 0;
        List<Impulses> impulses = acted(Impulses.class);
        double missing = task.lost()
                + task.excluded()
                + impulses.stream().mapToDouble(Impulses::share).sum();
        if (noisy && !task.isBlurred() && noise.model().plainShare() > PLAIN && noise.domain() == Domain.PLAIN) {
            steps.add(new KeepPlainStep(task));
        }
        acted(Stripes.class).forEach(stripes -> steps.add(new DestripeStep(task, stripes)));
        if (task.isBlurred() && task.boundary() == Boundary.ZERO) {
            steps.add(new ZeroBoundaryStep(task));
        }
        if (task.method() == Method.SBI) {
            steps.add(new SbiStep(task, sigma));
        } else if (task.isBlurred()) {
            steps.add(new SolveStep(task, sigma, missing, false));
        } else {
            addDenoising(sigma, missing, impulses);
        }
    }

    /** Gaps are filled first, so that the noise can then be removed by its full model; many gaps leave too little for that. */
    private void addDenoising(double sigma, double missing, List<Impulses> impulses) {
        Noise measured = isWhiteOnly()
                ? Noise.white(noise.whiteSigma(), task.shape().channels())
                : noise.model().noise();
        Domain domain = task.shape().isSignal() && sigma > 0 && measured.curve() instanceof LevelCurve.Line line
                ? new Stabiliser(line.slope(), line.floor(), noise.model().sigma())
                : noise.domain();
        Task inner = task.within(domain);
        Quantisation jpeg = acted(Compression.class).stream()
                .map(Compression::quantisation)
                .findFirst()
                .orElse(null);
        double wanted = missing - task.excluded();
        boolean heavy = wanted >= PriorSolver.SPARSE * (1 - task.excluded());
        boolean single = task.lost() == 0
                && wanted < FEW
                && impulses.stream().allMatch(found -> found.type() != Impulses.Type.COSMIC_RAYS);
        steps.add(new DomainStep(task, domain, true));
        if (missing > 0) {
            steps.add(
                    single
                            ? new BridgeStep(
                                    inner, impulses.isEmpty() ? "" : "filled the impulses from their neighbours")
                            : new SolveStep(inner, sigma, missing, !heavy));
        }
        if (!heavy && (sigma > 0 || jpeg != null)) {
            List<Noise> scales = sigma == 0
                    ? List.of()
                    : isWhiteOnly() ? List.of(measured) : noise.model().scales();
            String what = jpeg == null
                    ? "the noise"
                    : sigma == 0 ? "JPEG's blocks and ringing" : "the noise, and JPEG's blocks and ringing";
            steps.add(new DenoiseStep(inner, AssumedNoise.of(inner, scales, jpeg), "removed " + what));
        }
        steps.add(new DomainStep(task, domain, false));
        if (!heavy && jpeg != null) {
            steps.add(new IntervalStep(task, jpeg, measured.times(sigma > 0 ? settings.strength() : 0)));
        }
        if (sigma > 0 && domain == Domain.PLAIN && measured.isWhite() && !measured.varies()) {
            steps.add(new UnclipStep(
                    task,
                    noise.ranges(),
                    measured.times(Math.min(1, settings.strength())).sigmas()));
        }
    }
}
