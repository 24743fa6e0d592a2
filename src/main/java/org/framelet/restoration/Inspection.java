package org.framelet.restoration;

import java.util.List;
import org.framelet.restoration.diagnosis.Finding;
import org.framelet.restoration.model.Mask;

/**
 * What is wrong with data, and what restoring does about it.
 *
 * @param steps in plain words
 * @param damaged the samples that are missing, and those that were found to be impulses
 */
public record Inspection(List<Entry> findings, List<String> steps, Mask damaged, List<String> warnings) {
    /**
     * One kind of damage.
     *
     * @param finding that of the channels where it is worst
     * @param channels all in which it was found
     */
    public record Entry(Finding finding, List<Integer> channels, boolean actedOn) {}
}
