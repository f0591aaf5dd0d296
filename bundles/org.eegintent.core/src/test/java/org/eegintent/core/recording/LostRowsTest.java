// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A device's counter and its flags show what a table has lost. Each sample's first value is its number. */
class LostRowsTest {
    private static final int SAMPLES = 3000;
    private static final String CYTON = "%OpenBCI Raw EEG Data\n%Number of channels = 8\n%Sample Rate = 250 Hz\n";

    @TempDir
    Path folder;

    private Read read(String head, IntPredicate lost, IntFunction<String> row, String... options) throws IOException {
        String text = IntStream.range(0, SAMPLES)
                .filter(lost.negate())
                .mapToObj(row)
                .collect(Collectors.joining("\n", head, "\n"));
        return Read.of(Files.writeString(folder.resolve("recording"), text), options);
    }

    private static void assertInPlace(Read read, IntPredicate lost) {
        assertThat(read.samples()[0])
                .containsExactly(IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> lost.test(i) ? Double.NaN : i)
                        .toArray());
    }

    private static String time(double seconds) {
        return String.format(Locale.ROOT, "%.6f", 1.7e9 + seconds);
    }

    private static IntFunction<String> brainFlow(int timeRow, IntUnaryOperator counter, IntToDoubleFunction seconds) {
        return i -> counter.applyAsInt(i) + ".0\t" + i + "\t1.0".repeat(timeRow - 2) + "\t"
                + time(seconds.applyAsDouble(i)) + "\t0.0";
    }

    @ParameterizedTest
    @CsvSource({"1000,1", "250,10", "1000,200", "1000,256", "1000,300", "700,1100"})
    void aCytonsTimesTellHowOftenItsCounterWentRound(int from, int count) throws IOException {
        IntPredicate lost = i -> i >= from && i < from + count;
        Read read = read("", lost, brainFlow(22, i -> i % 256, i -> i / 250.0));
        assertInPlace(read, lost);
        assertThat(read.warnings()).contains("lost signal").doesNotContain("unbroken");
    }

    @Test
    void aCounterThatWrapsAtAnotherPowerOfTwoLosesNothing() throws IOException {
        assertInPlace(read("", i -> false, brainFlow(22, i -> i % 512, i -> i / 250.0)), i -> false);
    }

    @Test
    void heavyLossAmongBurstsDoesNotLowerTheRate() throws IOException {
        Random random = new Random(1);
        Set<Integer> lost = random.ints(700, 1, SAMPLES - 1).boxed().collect(Collectors.toSet());
        Read read = read("", lost::contains, brainFlow(22, i -> i % 256, i -> i / 125 / 2.0));
        assertThat(read.info().rate()).isEqualTo(250);
        assertInPlace(read, lost::contains);
    }

    @Test
    void aDaisyStepsByTwoAndAGanglionNumbersPairs() throws IOException {
        IntPredicate lost = i -> i >= 1000 && i < 1040;
        assertInPlace(read("", lost, brainFlow(30, i -> 2 * i % 256, i -> i / 125.0)), lost);
        assertInPlace(read("", lost, brainFlow(13, i -> 100 + i / 2 % 100, i -> i / 200.0)), lost);
        IntUnaryOperator olderFirmware = i -> i % 201 == 0 ? 0 : 101 + (i % 201 - 1) / 2;
        assertInPlace(read("", i -> false, brainFlow(13, olderFirmware, i -> i / 200.0)), i -> false);
    }

    @Test
    void aMuseNumbersItsPacketsAndSpreadsAGapOverTheNext() throws IOException {
        IntPredicate lost = i -> i >= 1200 && i < 1584;
        IntToDoubleFunction seconds = i -> (i >= 1584 && i < 1596 ? 1199 + (i - 1583) * 33 : i) / 256.0;
        assertInPlace(read("", lost, brainFlow(6, i -> (65_500 + i / 12) % 65_536, seconds)), lost);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 128, 129, 201, 256, 300, 1000, 2000, 100_000})
    void aCounterThatWrapsHasLostNothing(int modulus) throws IOException {
        Read read = read("Counter,O1\n", i -> false, i -> i % modulus + "," + i, "rate", "128");
        assertInPlace(read, i -> false);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aCounterThatRestartsInAMomentIsOneLostSample() throws IOException {
        Read read = read("", i -> false, brainFlow(22, i -> (i < 1030 ? i : i - 1030) % 256, i -> i / 250.0));
        assertThat(read.samples()[0]).hasSize(SAMPLES + 1);
    }

    @Test
    void aMarkerAfterAGapKeepsItsSampleAndOneBeforeItStaysAPoint() throws IOException {
        IntPredicate lost = i -> i > 500 && i < 600;
        Read read = read(
                CYTON + "Sample Index, EXG Channel 0, Marker Channel\n",
                lost,
                i -> i % 256 + ", " + i + ", " + (i == 500 || i == 1000 ? 3 : 0));
        assertInPlace(read, lost);
        assertThat(read.events()).containsExactly(new Event(2, 0, "3"), new Event(4, 0, "3"));
    }

    @ParameterizedTest
    @CsvSource({"EEG.Interpolated,0,1", "Validation Indicator,1,0", "VALID,1.0,0.0", "valid,True,False"})
    void whatTheRecorderMadeUpIsLost(String heading, String real, String madeUp) throws IOException {
        IntPredicate lost = i -> i >= 700 && i < 900;
        Read read =
                read("O1," + heading + "\n", i -> false, i -> i + "," + (lost.test(i) ? madeUp : real), "rate", "250");
        assertInPlace(read, lost);
        assertThat(read.warnings()).contains("0.8 s as invalid");
    }

    @Test
    void aFlagThatIsNeverSetRightIsNotInUse() throws IOException {
        Read read = read("O1,valid\n", i -> false, i -> i + ",0", "rate", "250");
        assertInPlace(read, i -> false);
        assertThat(read.warnings()).contains("not heeded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nan"})
    void anotherSensorsRowIsNoSampleButAnEmptyRowIsALostOne(String blank) throws IOException {
        Read read = read(
                "t,O1,acc\n",
                i -> false,
                i -> (i % 5 == 0 ? "1," + blank + ",0.9\n" : "") + "1," + (i == 7 ? "nan" : i) + "," + blank,
                "rate",
                "250");
        assertInPlace(read, i -> i == 7);
    }

    @Test
    void sparseFirstRowsAreNotTakenForATitle() throws IOException {
        for (String blank : List.of("", "nan")) {
            IntFunction<String> row = i -> i + (i > 100 ? ",1,2,3" : ("," + blank).repeat(3));
            assertInPlace(read("raw,a,b,c\n", i -> false, row, "rate", "512", "channelNames", "Fp1,-,-,-"), i -> false);
        }
    }

    @Test
    void aRowOfTotalsDoesNotHideAnotherSensorsRows() throws IOException {
        String table = "t,O1,acc\n" + "1,5,\n1,,0.9\n".repeat(20) + "Total,100,18\n";
        assertThat(Read.of(Files.writeString(folder.resolve("a"), table), "rate", "250")
                        .samples()[0])
                .hasSize(20)
                .containsOnly(5);
    }

    @Test
    void anOldOpenBciFilesTimesTellHowOftenItsCounterWentRound() throws IOException {
        IntPredicate lost = i -> i >= 1000 && i < 1300;
        assertInPlace(
                read(CYTON, lost, i -> i % 256 + ", " + i + ", 1.0".repeat(10) + ", " + (1_700_000_000_000L + 4 * i)),
                lost);
    }

    @Test
    void aCounterIsStillKnownWhenEveryThirdRowOrEachZeroIsLost() throws IOException {
        for (IntPredicate lost : List.<IntPredicate>of(i -> i % 3 == 1, i -> i > 0 && i % 256 == 0)) {
            assertInPlace(read("Counter,O1\n", lost, i -> i % 256 + "," + i, "rate", "250"), lost);
        }
    }

    @Test
    void unicornsFileIsKnownWithoutHeadings() throws IOException {
        IntPredicate lost = i -> i >= 700 && i < 900;
        Read read = read("", i -> false, i -> i + ",1".repeat(14) + "," + (i + 1) + (lost.test(i) ? ",0" : ",1"));
        assertThat(read.info().rate()).isEqualTo(250);
        assertInPlace(read, lost);
    }

    @Test
    void anotherSensorMayStartLate() throws IOException {
        assertInPlace(
                read("O1,acc\n", i -> false, i -> (i > 1000 && i % 5 == 0 ? ",0.9\n" : "") + i + ",", "rate", "250"),
                i -> false);
    }

    @Test
    void aTableWhoseOtherCellsAreEmptyIsATable() throws IOException {
        assertInPlace(
                read("a,b,raw,c\n", i -> false, i -> ",," + i + ",", "rate", "512", "channelNames", "-,-,Fp1,-"),
                i -> false);
    }

    @Test
    void aLossAcrossAWideWrapIsCounted() throws IOException {
        IntPredicate lost = i -> i >= 590 && i < 620;
        assertInPlace(read("Counter,O1\n", lost, i -> i % 600 + "," + i, "rate", "250"), lost);
    }

    @Test
    void aPauseBetweenTrialsThatEachCountFromZeroIsLost() throws IOException {
        IntPredicate lost = i -> i % 800 >= 600;
        assertInPlace(read("time,Counter,O1\n", lost, i -> time(i / 250.0) + "," + i % 800 + "," + i), lost);
    }

    @Test
    void aTableThatOnlyEndsLikeUnicornsKeepsItsRows() throws IOException {
        IntFunction<String> row = i -> i + ",1".repeat(14) + "," + i % 128 + (i < 1500 ? ",1" : ",0");
        Read labelled =
                read("", i -> false, row, "rate", "100", "channelNames", "O1" + ",-".repeat(16), "labelColumn", "17");
        assertInPlace(labelled, i -> false);
        assertThat(labelled.events()).containsExactly(new Event(0, 15, "1"), new Event(15, 15, "0"));
        assertInPlace(
                read("", i -> false, row, "rate", "100", "channelNames", "O1" + ",-".repeat(12) + ",O2,-,-,-"),
                i -> false);
    }
}
