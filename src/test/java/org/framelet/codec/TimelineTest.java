package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.framelet.codec.Tables.lines;
import static org.framelet.codec.Tables.read;
import static org.framelet.codec.Tables.value;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.framelet.array.Samples;
import org.framelet.array.Shape;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The times and the series of a table's rows. */
class TimelineTest {
    private static final double NEW_YEAR_2020 = 1_577_836_800;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date|2020-01-01|2020-01-02|2020-01-04|86400
            when|2020-01-01T00:00:00Z|2020-01-01T01:00:00.5+01:00|2019-12-31 20:30:01.5-03:30|0.5
            date,time|2020/01/01,0:00|2020/01/01,8:00 AM|2020/01/02,12:00 AM|28800
            date|01.01.2020|02.01.2020|04.01.2020|86400
            date|1/1/2020|1/2/2020|1/4/2020|86400
            date|20200101|20200102|20200104|86400
            YY,MM,DD,hh,mm|20,1,1,0,0|20,1,1,0,30|20,1,1,1,30|1800
            year,doy|2020,1|2020,21|2020,61|1728000
            timestamp|1577836800000|1577836800250|1577836800750|0.25
            """)
    void datesAreSecondsFrom1970(String names, String first, String second, String third, double step) {
        Timeline timeline = read(names + ",v\n" + first + ",1.5\n" + second + ",0.5\n" + third + ",2.5\n")
                .timeline();
        assertThat(timeline.times())
                .containsExactly(
                        new double[] {NEW_YEAR_2020, NEW_YEAR_2020 + step, NEW_YEAR_2020 + 3 * step}, within(1e-6));
        assertThat(timeline.inSeconds()).isTrue();
        assertThat(timeline.series()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "t, 1, true",
        "time_s, 1, true",
        "ms, 0.001, true",
        "Time (min), 60, true",
        "time [µs], 1e-6, true",
        "wavenumber, 1, false",
        "index, 1, false",
        "time (ticks), 1, false",
        "whatever, 1, false"
    })
    void theNameOfAnAxisTellsItsUnit(String name, double unit, boolean known) {
        Timeline timeline = read(name + ",v\n" + lines(9, i -> (90 - i * i) + "," + value(i)))
                .timeline();
        assertThat(timeline.times())
                .containsExactly(
                        IntStream.range(0, 9)
                                .mapToDouble(i -> (90 - i * i) * unit)
                                .toArray(),
                        within(1e-9));
        assertThat(timeline.inSeconds()).isEqualTo(known);
    }

    @Test
    void aRowOfUnitsCountsAndATimeComesBeforeAnIndex() {
        assertThat(read("index,time,v\n-,ms,V\n0,10,1.5\n1,30,2\n").timeline().times())
                .containsExactly(0.01, 0.03);
    }

    @Test
    void aTimeOfDayRunsOnPastMidnight() {
        assertThat(read("at,v\n23:59:58,1.5\n23:59:59,2\n00:00:01,1\n")
                        .timeline()
                        .times())
                .containsExactly(86_398, 86_399, 86_401);
    }

    @Test
    void withoutAWholeOrderedAxisThereAreNoTimes() {
        assertThat(read("a,b\n" + lines(20, i -> value(i) + "," + value(i + 1)))
                        .timeline()
                        .times())
                .isNull();
        assertThat(read("time,v\n" + lines(20, i -> value(i) + "," + value(i + 1)))
                        .timeline()
                        .times())
                .isNull();
        assertThat(read("time,v\n1,1.5\n,2\n3,1\n").timeline().times()).isNull();
        assertThat(Media.of(Samples.zeros(Shape.signal(2, 1), Samples.Precision.SINGLE))
                        .timeline())
                .isSameAs(Timeline.NONE);
    }

    @Test
    void seriesInTurnOrOneAfterAnotherAreToldApart() {
        int[] inTurn = IntStream.range(0, 60).map(i -> i % 3).toArray();
        assertSeries("time,who,v\n", i -> i / 3 + "," + (char) ('A' + i % 3) + "," + value(i), inTurn);
        assertSeries("t,sensor_id,v\n", i -> i / 3 + "," + (17 - i % 3) + "," + value(i), inTurn);
        assertSeries("t,who,v\n", i -> i + "," + (char) ('A' + i % 3) + "," + (100 * (i % 3) + value(i)), inTurn);
        assertSeries("", i -> (char) ('A' + i % 3) + "," + (100 * (i % 3) + value(i)), inTurn);
        assertSeries(
                "who,t,v\n",
                i -> (char) ('A' + i / 20) + "," + i % 20 + "," + value(i),
                IntStream.range(0, 60).map(i -> i / 20).toArray());
        assertSeries(
                "time,site,what,v\n",
                i -> i / 4 + "," + (i % 4 < 2 ? "up," : "down,") + (i % 2 == 0 ? "rain," : "wind,") + value(i),
                IntStream.range(0, 60).map(i -> i % 4).toArray());
    }

    @Test
    void wordsThatDescribeOneSeriesDoNotSplitIt() {
        assertSeries("time,weather,v\n", i -> i + "," + (i % 7 < 2 ? "rain," : "sun,") + value(i), null);
        assertSeries("time,level,v\n", i -> i + "," + (value(i) > 0 ? "high," : "low,") + value(i), null);
    }

    private static void assertSeries(String header, IntFunction<String> line, int[] expected) {
        Media media = read(header + lines(60, line));
        assertThat(media.shape()).as(header).isEqualTo(Shape.signal(60, 1));
        assertThat(media.timeline().series()).as(header).isEqualTo(expected);
        assertThat(media.timeline().times() == null).as(header).isEqualTo(header.isEmpty());
    }
}
