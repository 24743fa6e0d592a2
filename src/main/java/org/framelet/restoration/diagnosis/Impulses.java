package org.framelet.restoration.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.framelet.restoration.model.Workpiece;
import org.framelet.restoration.settings.Damage;

/**
 * Samples that hold no information about the scene.
 *
 * @param marks their row-major places in each plane
 * @param samples how many samples the planes have in all
 */
public record Impulses(Type type, BitSet[] marks, long samples, Evidence evidence) implements Finding {
    /** What made them. */
    public enum Type {
        SALT_AND_PEPPER("salt and pepper"),
        HOT_PIXELS("hot or dead pixels"),
        COSMIC_RAYS("cosmic rays");

        private final String label;

        Type(String label) {
            this.label = label;
        }
    }

    /** Empty if nothing is marked, or a whole plane. */
    static Optional<Impulses> of(Type type, BitSet[] marks, Subject subject, Evidence evidence) {
        Workpiece workpiece = subject.workpiece();
        Impulses found = new Impulses(type, marks, workpiece.shape().size(), evidence);
        boolean somethingLeft = IntStream.range(0, marks.length)
                .allMatch(k -> marks[k].cardinality()
                                + workpiece.mask().count(workpiece.channels()[k])
                        < workpiece.shape().planeSize());
        return found.count() > 0 && somethingLeft ? Optional.of(found) : Optional.empty();
    }

    public long count() {
        return Arrays.stream(marks).mapToLong(BitSet::cardinality).sum();
    }

    public double share() {
        return (double) count() / samples;
    }

    @Override
    public Damage kind() {
        return Damage.IMPULSES;
    }

    @Override
    public String summary() {
        String amount = share() >= 0.001
                ? Finding.shown(100 * share()) + "% of the samples"
                : count() + (count() == 1 ? " sample" : " samples");
        return (evidence == Evidence.THIN ? "what may be " : "") + type.label + " in " + amount;
    }

    @Override
    public Map<String, Object> measurements() {
        return Finding.named("type", type, "count", count(), "fraction", share());
    }

    @Override
    public double severity() {
        return share();
    }

    @Override
    public Subject setAside(Subject subject) {
        return subject.without(marks);
    }
}
