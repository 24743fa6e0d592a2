package org.framelet.frames.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.framelet.array.Execution;
import org.framelet.array.Plane;
import org.framelet.fft.ComplexPlane;
import org.framelet.frames.Band;
import org.framelet.frames.SeparableBank;
import org.jspecify.annotations.Nullable;

/** A frame of separable banks, vectorised. Every level reads the one spectrum, and nothing is allocated per call. */
final class BankTransform implements FloatTransform {
    private final List<Level> levels = new ArrayList<>();
    private final List<Strip> strips = new ArrayList<>();

    /** Pairs of filters that a bank computes but the frame leaves out, such as a low-pass band that is split further. */
    private final List<Gap> gaps = new ArrayList<>();

    private record Level(PlaneBank bank, PlaneBank.Midway midway, ComplexPlane coefficients) {}

    private record Gap(Plane plane, int firstRow, int rows, int firstColumn, int columns) {}

    BankTransform(List<SeparableBank> banks, List<Band> bands) {
        for (SeparableBank description : banks) {
            PlaneBank bank = new PlaneBank(description, PlaneBank.EXACT);
            PlaneBank.Midway midway = levels.stream()
                    .filter(level -> level.bank.width() == bank.width())
                    .map(Level::midway)
                    .findFirst()
                    .orElseGet(bank::newMidway);
            Level level = new Level(bank, midway, bank.newCoefficients());
            levels.add(level);
            for (int channel = 0; channel < description.vertical().size(); channel++) {
                addStrip(description, level, channel, bands);
            }
        }
    }

    private void addStrip(SeparableBank description, Level level, int channel, List<Band> bands) {
        boolean complex = description.complex();
        int rows = level.bank.vertical().length();
        int columns = level.bank.horizontal().length();
        int firstRow = (complex ? channel : channel / 2) * rows;
        Plane real = complex || channel % 2 == 0 ? level.coefficients.real() : level.coefficients.imag();
        @Nullable Band[] owners = new Band[real.width()];
        for (int across = 0; across < description.horizontal().size(); across++) {
            int band = description.bands()[channel][across];
            if (band >= 0) {
                Arrays.fill(owners, across * columns, (across + 1) * columns, bands.get(band));
                continue;
            }
            gaps.add(new Gap(real, firstRow, rows, across * columns, columns));
            if (complex) {
                gaps.add(new Gap(level.coefficients.imag(), firstRow, rows, across * columns, columns));
            }
        }
        strips.add(new Strip(real, complex ? level.coefficients.imag() : null, firstRow, rows, owners));
    }

    @Override
    public List<Strip> strips() {
        return strips;
    }

    @Override
    public void analyze(ComplexPlane spectrum, Execution execution) {
        for (Level level : levels) {
            level.bank.analyze(spectrum, level.midway, level.coefficients, execution);
        }
    }

    @Override
    public void synthesize(ComplexPlane spectrum, Execution execution) {
        for (Gap gap : gaps) {
            for (int row = gap.firstRow; row < gap.firstRow + gap.rows; row++) {
                Arrays.fill(gap.plane.row(row), gap.firstColumn, gap.firstColumn + gap.columns, 0);
            }
        }
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            level.bank.synthesize(level.coefficients, level.midway, spectrum, i > 0, execution);
        }
    }
}
