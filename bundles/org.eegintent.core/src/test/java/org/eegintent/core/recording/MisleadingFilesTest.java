// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that say something wrong about themselves, or too little. Nothing may be misread or ignored in silence. */
class MisleadingFilesTest {
    @TempDir
    Path folder;

    private Path edf(String unit, String... labels) throws IOException {
        EdfBuilder builder = new EdfBuilder().record("+0||;");
        Arrays.stream(labels).forEach(label -> builder.signal(label, unit, 100));
        return builder.write(folder.resolve("a.edf"));
    }

    private Path text(String text, String encoding) throws IOException {
        return Files.writeString(folder.resolve("a.csv"), text, Charset.forName(encoding));
    }

    private static XdfBuilder streams(double statedRate) {
        return new XdfBuilder()
                .stream(1, "eeg", "EEG", statedRate, "float32", "O1").stream(2, "cues", "Markers", 0, "string", "cue");
    }

    private Path write(XdfBuilder builder) throws IOException {
        return Files.write(folder.resolve("a.xdf"), builder.bytes());
    }

    @Test
    void theUsersUnitMendsAWrongOneButDoesNotSpoilARightOne() throws IOException {
        assertThat(Read.of(edf("mV", "O1")).warnings()).contains("unlike EEG", "--unit");
        Read mended = Read.of(edf("mV", "O1"), "unit", "uV");
        assertThat(mended.samples()[0]).startsWith(0, 1, 2);
        assertThat(mended.warnings()).contains("--unit uV is used");
        Read kept = Read.of(edf("uV", "O1"), "unit", "V");
        assertThat(kept.samples()[0]).startsWith(0, 1, 2);
        assertThat(kept.warnings()).contains("--unit is not used");
        assertThat(Read.of(edf("uV", "O1"), "unit", "uV").warnings()).isEmpty();
    }

    @Test
    void valuesThatCannotBeMicrovoltsNeedAUnit() throws IOException {
        Read.assertRefused(text("O1 (uV)\n0.00001\n0.00003\n", "UTF-8"), "--unit V", "rate", "1");
        Path nanovolts = text("O1\n24009000\n24012000\n", "UTF-8");
        Read.assertRefused(nanovolts, "--unit nV", "rate", "1");
        assertThat(Read.of(nanovolts, "rate", "1", "unit", "nV").samples()[0]).containsExactly(24_009, 24_012);
    }

    @Test
    void anOptionThatIsNotUsedSaysSo() throws IOException {
        Read read = Read.of(edf("uV", "O1"), "rate", "128", "labelColumn", "2", "xdfStream", "a");
        assertThat(read.info().rate()).isEqualTo(100);
        assertThat(read.warnings())
                .contains("--rate is not used", "--label-column is not used", "--xdf-stream is not used");
    }

    @ParameterizedTest
    @CsvSource({"200,100,which is used", "100,200,--rate is not used"})
    void theStampsChooseBetweenAStatedRateAndTheUsers(double stated, String given, String warning) throws IOException {
        XdfBuilder file = streams(stated).marker(2, 53, "go");
        IntStream.range(0, 6).forEach(second -> file.samples(1, 50 + second, 1, 100 * second, 100));
        Read read = Read.of(write(file), "rate", given);
        assertThat(read.info().rate()).isEqualTo(100);
        assertThat(read.events()).containsExactly(new Event(3, 0, "go"));
        assertThat(read.warnings()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({"1.7e9,5000", "5000,1.7e9", "5000,100"})
    void markersOnAnotherClockArePlacedByTheirOrder(double eegStart, double markerStart) throws IOException {
        XdfBuilder interleaved = streams(100);
        XdfBuilder apart = streams(100);
        for (int half = 0; half < 20; half++) {
            interleaved.samples(1, eegStart + half / 2.0, 1, 50 * half, 50);
            apart.samples(1, eegStart + half / 2.0, 1, 50 * half, 50);
            if (half == 4 || half == 14) {
                interleaved.marker(2, markerStart + half / 2.0 + 0.4, "m" + half);
            }
        }
        Read read = Read.of(write(interleaved));
        assertThat(read.events().stream().mapToDouble(Event::onset).toArray())
                .containsExactly(new double[] {2.4, 7.4}, within(0.25));
        assertThat(read.warnings()).contains("another clock");

        Read unplaced = Read.of(write(apart.marker(2, markerStart, "eyes-closed")));
        assertThat(unplaced.events()).isEmpty();
        assertThat(unplaced.warnings()).contains("another clock", "left out");
    }

    @ParameterizedTest
    @CsvSource({
        "O1-Pz O2-Pz,O1 O2",
        "C3-M2 C4-M1,C3 C4",
        "Fp1-F3 F3-C3,Fp1-F3 F3-C3",
        "Fpz-Cz,Fpz-Cz",
        "C3:M2 C4:M1,C3 C4",
        "O1_Cz O2/Cz,O1 O2",
        "T5-A1A2 T6-A1A2,P7 P8",
        "O1-AV O2-AV,O1 O2",
        "O1-Cz O2-Cz C3-Cz Fp1-Fp2,O1 O2 C3 Fp1-Fp2",
        "O1_alpha O2_alpha,O1_alpha O2_alpha",
        "C3-A1 C3-A2,C3-A1 C3-A2"
    })
    void onlyACommonReferenceLeavesTheNames(String labels, String names) throws IOException {
        assertThat(Read.of(edf("uV", labels.split(" "))).info().channels()).containsExactly(names.split(" "));
    }

    @Test
    void emotivsInterpolatedSamplesAreLostInEdfToo() throws IOException {
        Read read = Read.of(edf("uV", "INTERPOLATED", "AF3"));
        assertThat(read.samples()[0]).startsWith(100, Double.NaN, 102);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,\u043f\u043e\u043a\u043e\u0439",
        "Shift_JIS,\u5b89\u9759",
        "GBK,\u95ed\u773c",
        "windows-1250,w\u0142\u0105cz"
    })
    void aLabelInACodePageDrawsAWarning(String encoding, String label) throws IOException {
        String table = "O1,label\n1," + label + "\n2," + label + "\n";
        assertThat(Read.of(text(table, encoding), "rate", "1").warnings()).contains("code page", "UTF-8");
        Read unicode = Read.of(text(table, "UTF-8"), "rate", "1");
        assertThat(unicode.events()).containsExactly(new Event(0, 2, label));
        assertThat(unicode.warnings()).isEmpty();
    }

    @Test
    void aMicroSignInACodePageIsNoCauseForDoubt() throws IOException {
        assertThat(Read.of(text("O1 (\u00b5V),label\n1,a\n2,a\n", "windows-1252"), "rate", "1")
                        .warnings())
                .isEmpty();
    }

    @Test
    void markersWhoseHeadingIsMissingAltogetherAreRead() throws IOException {
        String rows = IntStream.range(0, 20)
                .mapToObj(i -> 3 * i + ",1," + (i == 10 ? 2 : 0))
                .collect(Collectors.joining("\n"));
        Read read = Read.of(text("O1,O2\n" + rows, "UTF-8"), "rate", "10");
        assertThat(read.events()).containsExactly(new Event(1, 0, "2"));
        assertThat(read.warnings()).contains("no heading");
    }

    @ParameterizedTest
    @CsvSource({
        "a.mat,MATLAB 5.0 MAT-file,MATLAB",
        "a.set,MATLAB 7.3 MAT-file,EEGLAB",
        "a.pkl,xyz,pickle",
        "a.fdt,xyz,EEGLAB",
        "a,GDF 2.20,GDF",
        "a.eeg,EEG-1100A V01.00,Nihon Kohden"
    })
    void aWellKnownFormatIsNamed(String name, String start, String format) throws IOException {
        Read.assertRefused(Files.writeString(folder.resolve(name), start), format);
    }

    @Test
    void oneChannelWithAWrongOrAnUnknownUnitIsNamed() throws IOException {
        EdfBuilder edf = new EdfBuilder()
                .record("+0||;")
                .signal("Ch1", "uV", 100)
                .signal("Ch2", "V", 100)
                .signal("Ch3", "xV", 100)
                .signal("Ch4", "uV", 100);
        assertThat(Read.of(edf.write(folder.resolve("a.edf"))).warnings())
                .contains("'Ch2' are unlike EEG", "voltage: 'Ch3'");
    }

    @Test
    void aSkipOfTheCounterInAnEdfIsMarked() throws IOException {
        byte[] edf = new EdfBuilder()
                .signal("COUNTER", "", 100)
                .signal("AF3", "uV", 100)
                .record("+0||;")
                .bytes();
        assertThat(Read.of(Files.write(folder.resolve("a.edf"), edf)).samples()[0])
                .doesNotContain(Double.NaN);
        for (int i = 60; i < 100; i++) {
            edf[4 * 256 + 2 * i] = (byte) (i + 9);
        }
        Read read = Read.of(Files.write(folder.resolve("a.edf"), edf));
        assertThat(read.samples()[0])
                .containsExactly(IntStream.range(0, 100)
                        .mapToDouble(i -> i == 60 ? Double.NaN : 100 + i)
                        .toArray());
        assertThat(read.warnings()).contains("counter skips");
    }

    @Test
    void unicornsOtherChannelsAreNoEeg() throws IOException {
        assertThat(Read.of(edf("", "Ch1", "BAT", "CNT", "VALID", "DT")).info().channels())
                .containsExactly("Ch1");
    }

    @Test
    void anEdfThatContradictsItselfSaysSo() throws IOException {
        byte[] edf = new EdfBuilder()
                .signal("O1", "uV", 100)
                .record("+0||;")
                .record("+9||;")
                .bytes();
        edf[184] = '9';
        assertThat(Read.of(Files.write(folder.resolve("a.edf"), edf)).warnings())
                .contains("calls itself continuous", "greater size");
    }

    @Test
    void anAnnotationKeepsItsTimeAfterAListThatWasNotClosed() throws IOException {
        Path edf =
                new EdfBuilder().signal("O1", "uV", 100).record("+0||+0.5|go|;").write(folder.resolve("a.edf"));
        assertThat(Read.of(edf).events()).containsExactly(new Event(0.5, 0, "go"));
    }

    private Path table(String head, IntFunction<String> row) throws IOException {
        return text(
                IntStream.range(0, 400).mapToObj(row).collect(Collectors.joining("\n", head + "\n", "\n")), "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "O1,O2|5,6,%s|350|2",
                "O1,|5,%s|10|go",
                "O1,Unnamed: 1|5,%s|10|2",
                ",O1|%s,5|10|2",
                "O1,,|5,0,%s|10|2"
            })
    void markersWithoutAHeadingAreReadWhereverTheyStand(String head, String row, int at, String label)
            throws IOException {
        Read read = Read.of(table(head, i -> row.formatted(i == at ? label : "")), "rate", "10");
        assertThat(read.events()).containsExactly(new Event(at / 10.0, 0, label));
    }

    @Test
    void aDelimiterAtTheEndOfEachRowNeedsNoNameAndHidesNoShiftedCell() throws IOException {
        assertThat(Read.of(table("a,b,", i -> i + ",1,"), "rate", "10", "channelNames", "O1,-")
                        .samples()[0])
                .startsWith(0, 1);
        Read.assertRefused(table("O1,O2", i -> i == 350 ? "5,5,7," : "5.5,7,"), "line 352", "rate", "10");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%OpenBCI Raw EEG Data\n%Number of channels = 2",
                "%OpenBCI Raw EXG Data\nSample Index,EXG Channel 0,EXG Channel 1",
                ""
            })
    void decimalCommasAfterAWholeCounterAreRefused(String head) throws IOException {
        Read.assertRefused(
                table(head, i -> "%d,3000,%02d,-7,%02d".formatted(i, i % 100, i % 77)),
                "decimal commas",
                "rate",
                "250");
    }

    @Test
    void aCommentThatSpeaksOfEegIsNoRowOfHeadings() throws IOException {
        Read read = Read.of(
                table("%OpenBCI Raw EEG Data\n%Number of channels = 4", i -> i + "\t 1.5\t 2.5\t 3.5\t 4.5"),
                "rate",
                "200");
        assertThat(Arrays.stream(read.samples()).map(channel -> channel[0])).containsExactly(1.5, 2.5, 3.5, 4.5);
    }

    @Test
    void openBcisDefaultPlacesFollowTheHeadings() throws IOException {
        String headings =
                IntStream.range(0, 8).mapToObj(i -> "EXG Channel " + (7 - i)).collect(Collectors.joining(","));
        Read read = Read.of(table("%OpenBCI Raw EXG Data\n" + headings, i -> "1,2,3,4,5,6,7,8"), "rate", "250");
        assertThat(read.info().channels()).startsWith("O2", "O1").endsWith("Fp1");
    }

    @Test
    void aRateMayStandBetweenChannelNumbersAndTheHeadings() throws IOException {
        Read read = Read.of(table("Channel,Ch1,Ch2,Ch3\nSample rate,300\nn,O1,O2,Trigger", i -> i + ",1,2,0"));
        assertThat(read.info().rate()).isEqualTo(300);
        assertThat(read.info().channels()).containsExactly("O1", "O2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Unnamed: 0,O1,Unnamed: 2|Unnamed: 2",
                "Unnamed: 0,O1,Unnamed: 2|3",
                ",O1,Unnamed: 0|Unnamed: 0",
                ",O1,|Unnamed: 2"
            })
    void aColumnThatPandasLeftUnnamedCanHoldTheLabels(String head, String column) throws IOException {
        Read read = Read.of(table(head, i -> i + ",5," + i / 350), "rate", "10", "labelColumn", column);
        assertThat(read.events()).containsExactly(new Event(0, 35, "0"), new Event(35, 5, "1"));
    }

    @Test
    void pulsesWithoutAHeadingStayMarkersWhenTheirColumnIsChosen() throws IOException {
        Read read = Read.of(table("O1,", i -> i == 350 ? "5,2" : "5,0"), "rate", "10", "labelColumn", "2");
        assertThat(read.events()).containsExactly(new Event(35, 0, "2"));
    }

    @Test
    void anEmptyNameChoosesNoColumn() throws IOException {
        Read.assertRefused(table(",O1", i -> i + ",5"), "has no column", "rate", "10", "labelColumn", "#");
    }

    @ParameterizedTest
    @CsvSource({"#n O1 O2,0", "% O1 O2 C3,0", "%n O1 O2 marker,''"})
    void aCommentMayHeadRowsWithACellMoreOrFewer(String head, String rest) throws IOException {
        Read read = Read.of(table(head, i -> "5 5 5 " + (i == 100 ? "2" : rest)), "rate", "10");
        assertThat(read.info().channels()).startsWith("O1", "O2");
        assertThat(read.events()).containsExactly(new Event(10, 0, "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",O1,marker", ",O1,label", ",O1,"})
    void trialNumbersWithoutAHeadingDoNotJoinTheMarkers(String head) throws IOException {
        Read read = Read.of(table(head, i -> i / 350 + ",5," + (i == 100 ? "2" : "")), "rate", "10");
        assertThat(read.events()).containsExactly(new Event(10, 0, "2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5.5,7.5,|5.5,7.5,2,", "5,7,|5,7,2,", "5.5,7.5,0|5,7,2,"})
    void aDelimiterMayFollowAnUnheadedMarker(String plain, String marked) throws IOException {
        Read read = Read.of(table("O1,O2,", i -> i == 350 ? marked : plain), "rate", "10");
        assertThat(read.events()).containsExactly(new Event(35, 0, "2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"O1,O2,|5.5,7,", "O1,O2|5,7,"})
    void aLastCellThatMayHaveBeenPushedThereIsNoMarker(String head, String plain) throws IOException {
        Read.assertRefused(table(head, i -> i == 350 ? "5,5,7," : plain), "line 352", "rate", "10");
    }

    @Test
    void anEdfsCounterMayWrapAnywhere() throws IOException {
        byte[] edf = new EdfBuilder()
                .signal("COUNTER", "", 1000)
                .signal("AF3", "uV", 1000)
                .record("+0||;")
                .bytes();
        for (int i = 0; i < 1000; i++) {
            edf[4 * 256 + 2 * i] = (byte) (i % 300);
            edf[4 * 256 + 2 * i + 1] = (byte) (i % 300 >> 8);
        }
        assertThat(Read.of(Files.write(folder.resolve("a.edf"), edf)).samples()[0])
                .hasSize(1000)
                .doesNotContain(Double.NaN);
    }
}
