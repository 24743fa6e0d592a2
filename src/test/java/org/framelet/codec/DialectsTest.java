package org.framelet.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.framelet.codec.Tables.answer;
import static org.framelet.codec.Tables.lines;
import static org.framelet.codec.Tables.read;
import static org.framelet.codec.Tables.value;
import static org.framelet.codec.Tables.values;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.framelet.array.Shape;
import org.framelet.codec.media.Bytes;
import org.framelet.codec.media.Media;
import org.framelet.codec.media.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as instruments and people write them: one column is measured, and all else must pass through. */
class DialectsTest {
    private static final int ROWS = 40;

    static Stream<String> tables() {
        String plain = lines(ROWS, i -> i + "," + value(i));
        return Stream.of(
                "t,\tv\n" + lines(ROWS, i -> i + ",\t" + value(i)),
                "t,v,note\n" + lines(ROWS, i -> i + "," + value(i) + ",ok; 3"),
                "t,v,note\n" + lines(ROWS, i -> i + "," + value(i) + ",sensor 1234567 ok"),
                "t,v\t\n" + lines(ROWS, i -> i + "," + value(i) + "\t"),
                "name;v\n"
                        + lines(
                                ROWS,
                                i -> "Smith, John;" + String.valueOf(value(i)).replace('.', ',')),
                lines(ROWS, i -> "Run " + (i * 7 % 5) + "\t" + value(i)),
                lines(ROWS, i -> (1 + i % 28) + " Jan 2024 10:00," + value(i)),
                lines(ROWS, i -> "Temp: " + value(i)),
                lines(5000, i -> "# setting " + i + " = on") + "t,v\n" + plain,
                lines(600, i -> "Setting " + i + " = " + i) + "t,v\n" + plain,
                lines(450, i -> "Key" + i + "," + i) + "\nt,v\n" + plain,
                "# a 5\" disk, \"open\n% more\nt,v\n" + plain + "# the \"end\n",
                "t,v,note\n" + lines(ROWS, i -> i + "," + value(i) + (i == 3 || i == 9 ? ",\"open" : ",x")),
                "t,v,note\n" + lines(ROWS, i -> i + "," + value(i) + (i == 3 ? ",\"open" : i == 9 ? ",shut\"" : ",x")),
                "t,v,note\n"
                        + lines(ROWS, i -> i + "," + value(i) + (i % 9 == 0 ? ",\"two\nlines, \"\"3\"\"\"" : ",x")),
                "t,v\nabout " + plain,
                "t,v\n" + plain + "Mean,1.5\nSD,2\nSkewness,3\n",
                "t,v\n" + lines(ROWS, i -> (i == 20 ? "Total,7\n" : "") + i + "," + value(i)),
                "name,v\n" + lines(ROWS, i -> "s" + i + "," + value(i)) + "\nMean,1.5\nStd. Dev.,2\nmin,0\n",
                "date,v\n" + lines(ROWS, i -> LocalDate.ofEpochDay(i) + "," + value(i)) + "Whole year,3\n",
                "YY,MM,DD,hh,v\n" + lines(ROWS, i -> "2020,01,0" + (1 + i / 24) + "," + i % 24 + "," + value(i)),
                lines(ROWS, i -> (1999 + i / 12) + " " + (1 + i % 12) + " " + value(i)),
                "time,v,quality_flag\n" + lines(ROWS, i -> i + "," + value(i) + "," + i * i % 7),
                "v,door\n" + lines(ROWS, i -> value(i) + "," + i / 7 % 2),
                "cm-1,v\n" + lines(ROWS, i -> (4000 - 1.93 * i) + "," + value(i)),
                lines(ROWS, i -> (900 - i) + "," + value(i)),
                lines(
                        ROWS,
                        i -> (i < 6 ? (i % 2 == 0 ? "Length,2.5e2" : "Source,CH1") : ",") + ",, " + (i - 9) * 1e-6
                                + ", " + value(i) + ","),
                "t,v,,Gain,5\n" + lines(ROWS, i -> i + "," + value(i) + (i < 3 ? ",,Rate,250" : "")));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void onlyTheMeasuredColumnIsReadAndChanged(String text) {
        Media media = read(text);
        assertThat(media.shape()).isEqualTo(Shape.signal(ROWS, 1));
        assertThat(media.samples().plane(0)).isEqualTo(values(ROWS));
        double[] result = Arrays.stream(values(ROWS)).map(sample -> sample / 2).toArray();
        String answer = answer(media, result);
        assertThat(read(answer).samples().plane(0)).isEqualTo(result);
        assertThat(answer.lines()).hasSameSizeAs(text.lines().toList());
    }

    @Test
    void commentsComeBackAsTheyAreUnlessTheyHideAFormula() {
        assertThat(answer(read("# a 5\" disk,  -3, b\n#,=cmd()\nv\n1.5\n2\n"), 1, 2))
                .startsWith("# a 5\" disk,  -3, b\n\"#,=cmd()\"\n");
    }

    @Test
    void aCommentIsNoHeaderOfOneColumn() {
        String rows = "40,21\n43,28\n46,22\n42,29\n";
        assertThatThrownBy(() -> read("# bench 3\n" + rows)).hasMessageContaining("delimiter");
        assertThat(read("# left,right\n" + rows).shape()).isEqualTo(Shape.signal(4, 2));
        assertThat(read("level\n" + rows).shape()).isEqualTo(Shape.signal(4, 1));
    }

    @Test
    void measuredColumnsThatOnlyLookLikeOthersAreKept() {
        assertThat(read("mm,min,s\n" + lines(ROWS, i -> value(i) + "," + value(i + 1) + "," + value(i + 2)))
                        .shape()
                        .channels())
                .isEqualTo(3);
        assertThat(read("a,b\n" + lines(ROWS, i -> i * i % 3 + "," + i % 2))
                        .shape()
                        .channels())
                .isEqualTo(2);
        assertThat(read("date,total,v\n" + lines(ROWS, i -> LocalDate.ofEpochDay(i) + "," + i * i + "," + value(i)))
                        .shape()
                        .channels())
                .isEqualTo(2);
        assertThat(read("kind,v\n" + lines(ROWS, i -> (i % 2 == 0 ? "min," : "max,") + value(i)))
                        .shape()
                        .rows())
                .isEqualTo(ROWS);
    }

    @Test
    void theLimitsOfARowAndOfACellAreExact() {
        String widest = "1,".repeat((1 << 20) - 1) + "1";
        assertThat(Codecs.open(Bytes.of(widest), ReadOptions.DEFAULTS)
                        .header()
                        .shape()
                        .rows())
                .isEqualTo(1 << 20);
        assertThatThrownBy(() -> read(widest + ",1")).hasMessageContaining("at most 1048576 cells");
        assertThat(read("v,n\n1.5," + "x".repeat(1 << 20)).shape().size()).isEqualTo(1);
        assertThatThrownBy(() -> read("v,n\n1.5,y" + "x".repeat(1 << 20)))
                .hasMessageContaining("at most 1048576 characters");
    }
}
