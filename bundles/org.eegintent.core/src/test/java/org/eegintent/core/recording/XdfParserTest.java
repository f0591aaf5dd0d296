// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eegintent.core.signal.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XdfParserTest {
    @TempDir
    Path folder;

    /** The headset's clock is 500 s behind the recorder's, and the markers' clock 20 s ahead. */
    static XdfBuilder session() {
        return new XdfBuilder()
                .stream(7, "Motion", "Accelerometer", 50, "float32", "X", "Y", "Z").stream(
                                1, "Headset", "EEG", 100, "float32", "O1 microvolts", "O2 millivolts", "AUX", "AccX g")
                        .stream(2, "Cues", "Markers", 0, "string", "")
                        .stream(3, "Codes", "Markers", 0, "float32", "")
                        .marker(2, 620.5, "eyes closed")
                        .samples(7, 600, 3, 0, 5)
                        .samples(1, 100, 4, 0, 100)
                        .samples(3, 601.25, 1, 42, 1)
                        .samples(1, 101, 4, 100, 100)
                        .offset(1, 102, 500)
                        .offset(2, 622, -20);
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a"), bytes);
    }

    @Test
    void aPresetNamesUnlabelledChannels() throws IOException {
        XdfBuilder xdf = new XdfBuilder()
                .stream(1, "a", "EEG", 100, "float32", "", "", "", "").samples(1, 5, 4, 0, 2);
        assertThat(Read.of(file(xdf.bytes()), "channelNames", "Muse").info().channels())
                .containsExactly("TP9", "AF7", "AF8", "TP10");
    }

    @Test
    void countsAreScaledByTheirStatedFactor() throws IOException {
        XdfBuilder xdf = new XdfBuilder()
                .header(
                        1,
                        "<info><type>EEG</type><channel_count>1</channel_count><nominal_srate>100</nominal_srate>"
                                + "<channel_format>int32</channel_format><desc><channels><channel><label>O1</label>"
                                + "<unit>microvolts</unit><scaling_factor>0.5</scaling_factor></channel></channels>"
                                + "</desc></info>")
                .samples(1, 5, 1, 1, 1);
        assertThat(Read.of(file(xdf.bytes())).samples()[0]).containsExactly(0.5 * Float.floatToIntBits(1));
    }

    @Test
    void codesAreMarkersEvenIfTheirStreamClaimsARate() throws IOException {
        XdfBuilder xdf = new XdfBuilder()
                .stream(1, "a", "EEG", 100, "float32", "O1").stream(2, "b", "Markers", 100, "float32", "")
                        .samples(1, 5, 1, 0, 200)
                        .samples(2, 5.25, 1, 0, 1)
                        .samples(2, 5.5, 1, 7, 1)
                        .samples(2, 5.51, 1, 7, 1)
                        .samples(2, 6, 1, 7, 1);
        assertThat(Read.of(file(xdf.bytes())).events()).containsExactly(new Event(0.5, 0, "7"), new Event(1, 0, "7"));
    }

    @Test
    void readsTheEegStreamWithEveryStreamsMarkersOnItsClock() throws IOException {
        Read read = Read.of(file(Read.gzip(session().bytes())));
        assertThat(read.info()).isEqualTo(new StreamInfo(List.of("O1", "O2"), 100));
        assertThat(read.samples()[0]).hasSize(200).startsWith(0, 1).endsWith(199);
        assertThat(read.samples()[1]).startsWith(1000e3);
        assertThat(read.events()).containsExactly(new Event(0.5, 0, "eyes closed"), new Event(1.25, 0, "42"));
        assertThat(read.warnings()).hasLineCount(1).contains("'O2' are unlike EEG");
    }

    @Test
    void fillsABreakAfterWhichTheSendersClockStartsAgain() throws IOException {
        Read read = Read.of(file(session()
                .samples(1, 3, 4, 200, 100)
                .offset(1, 4, 602)
                .marker(2, 625.5, "late")
                .bytes()));
        assertThat(read.samples()[0]).hasSize(600);
        assertThat(Arrays.copyOfRange(read.samples()[0], 200, 500)).containsOnly(Double.NaN);
        assertThat(read.samples()[0][500]).isEqualTo(200);
        assertThat(read.events()).endsWith(new Event(5.5, 0, "late"));
    }

    @Test
    void tiesMarkersToSamplesWhenTheRateIsNotQuiteTheNominalOne() throws IOException {
        XdfBuilder xdf =
                new XdfBuilder().stream(1, "a", "EEG", 100, "float32", "O1").stream(2, "b", "Markers", 0, "string", "");
        for (int sample = 0; sample < 60_000; sample += 20) {
            xdf.samples(1, sample / 100.2, 1, sample, 20);
        }
        Read read = Read.of(file(xdf.marker(2, 55_000 / 100.2, "x").bytes()));
        assertThat(read.events().get(0).onset()).isCloseTo(550, within(0.01));
    }

    @Test
    void letsTheUserChooseAmongStreams() throws IOException {
        Path file = file(session().stream(9, "Second", "EEG", 0, "float32", "")
                .samples(9, 600, 1, 5, 2)
                .bytes());
        assertThat(Read.of(file).warnings()).contains("'Headset' was read", "--xdf-stream");
        Read.assertRefused(file, "--rate", "xdfStream", "second");
        assertThat(Read.of(file, "xdfStream", "second", "rate", "10", "channelNames", "Cz")
                        .samples()[0])
                .containsExactly(5, 6);
        Read.assertRefused(file, "'Motion', 'Headset'", "xdfStream", "third");
    }

    @Test
    void readsUnitsThatArePowersOfTen() throws IOException {
        XdfBuilder xdf = new XdfBuilder()
                .stream(1, "a", "eeg", 100, "float32", "O1 0", "O2 -6").samples(1, 0, 2, 2, 1);
        assertThat(Read.of(file(xdf.bytes())).samples()).isDeepEqualTo(new double[][] {{2e6}, {1002}});
    }

    @Test
    void keepsWhatComesBeforeACut() throws IOException {
        byte[] whole = session().bytes();
        Read read = Read.of(file(Arrays.copyOf(whole, whole.length - 100)));
        assertThat(read.samples()[0]).hasSize(100);
        assertThat(read.warnings()).contains("cut off");
        Read.assertRefused(file(Arrays.copyOf(whole, 100)), "cut off");
    }

    @Test
    void resolvesNoEntities() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "EEG");
        String xml =
                "<!DOCTYPE info [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]><info><type>&x;</type><channel_count>1"
                        + "</channel_count><nominal_srate>1</nominal_srate><channel_format>float32</channel_format></info>";
        Read.assertRefused(
                file(new XdfBuilder().header(1, xml).samples(1, 0, 1, 0, 1).bytes()), "no samples");
    }

    private static XdfBuilder eegAndCues(String... channels) {
        return new XdfBuilder()
                .stream(1, "a", "EEG", 100, "float32", channels).stream(2, "b", "Markers", 0, "string", "");
    }

    /** A minute of signal from 1000 s, with markers at 5, 15, 25, 35, 45 and 55 s that are stamped as given. */
    private Read cued(DoubleUnaryOperator stamp) throws IOException {
        XdfBuilder xdf = eegAndCues("O1");
        for (int half = 0; half < 120; half++) {
            xdf.samples(1, 1000 + half / 2.0, 1, 50 * half, 50);
            if (half % 20 == 10) {
                xdf.marker(2, stamp.applyAsDouble(half / 2.0), "go");
            }
        }
        return Read.of(file(xdf.bytes()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {970, 1020, 1.7e9})
    void markersOnAnotherClockAreMovedEvenIfSomeFallInsideTheSignal(double start) throws IOException {
        Read read = cued(time -> start + time);
        assertThat(read.events().stream().mapToInt(event -> (int) event.onset()))
                .containsExactly(5, 15, 25, 35, 45, 55);
        assertThat(read.warnings()).contains("another clock");
    }

    @Test
    void stampsThatAllFitTheSignalAreUsedThoughTheOrderDisagrees() throws IOException {
        Read read = cued(time -> 995 + time);
        assertThat(read.events().get(1).onset()).isEqualTo(10);
        assertThat(read.warnings()).contains("differ by 5 s");
    }

    @Test
    void oneStrayMarkerLabelsNothing() throws IOException {
        Read read = cued(time -> time == 25 ? 3 : 1000 + time);
        assertThat(read.events()).hasSize(5);
        assertThat(read.warnings()).contains("Some markers", "left out");
    }

    @Test
    void steadyStampsShowAShortLoss() throws IOException {
        XdfBuilder xdf = eegAndCues("O1");
        IntStream.range(0, 100)
                .filter(i -> i < 40 || i >= 45)
                .forEach(i -> xdf.samples(1, 7 + i / 10.0, 1, 10 * i, 10));
        Read read = Read.of(file(xdf.marker(2, 11.6, "go").bytes()));
        assertThat(read.samples()[0])
                .containsExactly(IntStream.range(0, 1000)
                        .mapToDouble(i -> i >= 400 && i < 450 ? Double.NaN : i)
                        .toArray());
        assertThat(read.events()).containsExactly(new Event(4.6, 0, "go"));
    }

    @Test
    void samplesThatCameLateAreNotLost() throws IOException {
        XdfBuilder xdf = eegAndCues("O1");
        IntStream.range(0, 100).forEach(i -> xdf.samples(1, (i >= 40 && i < 50 ? 50 : i) / 10.0, 1, 10 * i, 10));
        assertThat(Read.of(file(xdf.bytes())).samples()[0]).hasSize(1000).doesNotContain(Double.NaN);
    }

    @Test
    void aCounterShowsALossThatIsTooShortForTheStamps() throws IOException {
        XdfBuilder xdf = eegAndCues("O1", "Counter").samples(1, 5, 2, 0, 100).samples(1, 6.03, 2, 103, 97);
        assertThat(Read.of(file(xdf.bytes())).samples()[0])
                .containsExactly(IntStream.range(0, 200)
                        .mapToDouble(i -> i >= 100 && i < 103 ? Double.NaN : i)
                        .toArray());
    }

    @Test
    void readsStampsInUnixMilliseconds() throws IOException {
        XdfBuilder xdf = eegAndCues("O1").samples(1, 1.7e12, 1, 0, 100).samples(1, 1.7e12 + 1000, 1, 100, 100);
        assertThat(Read.of(file(xdf.bytes())).samples()[0]).hasSize(200);
    }

    @Test
    void aWrongRateShowsInAShortFileToo() throws IOException {
        XdfBuilder xdf = eegAndCues("O1");
        IntStream.range(0, 10).forEach(i -> xdf.samples(1, i / 2.0, 1, 25 * i, 25));
        Read read = Read.of(file(xdf.bytes()));
        assertThat(read.samples()[0]).hasSize(250);
        assertThat(read.warnings()).contains("--rate corrects it");
    }

    @Test
    void refusesSamplesWithMoreChannelsThanDescribed() throws IOException {
        Read.assertRefused(file(eegAndCues("O1").samples(1, 5, 2, 0, 1).bytes()), "do not fit");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void aChunkThatDoesNotFitEndsOnlyItsOwnStream(int channels) throws IOException {
        Path file = file(session().stream(9, "Second", "EEG", 100, "float32", "C3", "Cz", "C4")
                .samples(9, 600, 3, 0, 5)
                .samples(9, 600.05, channels, 5, 5)
                .samples(9, 600.1, 3, 10, 5)
                .samples(1, 102, 4, 200, 100)
                .bytes());
        Read eeg = Read.of(file, "xdfStream", "Headset");
        assertThat(eeg.samples()[0]).hasSize(300);
        assertThat(eeg.warnings()).doesNotContain("damaged");
        Read second = Read.of(file, "xdfStream", "Second");
        assertThat(second.samples()[0]).hasSize(5);
        assertThat(second.warnings()).contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({"6,28", "6,29", "20,29"})
    void aMarkerAfterTheEndOfALateSignalMovesNoOther(int lag, int last) throws IOException {
        XdfBuilder xdf = eegAndCues("O1");
        for (int second = 0; second < 30; second++) {
            xdf.samples(1, 1000 + second, 1, 100 * second, 100);
            if (second == 3 || second == 8 || second == last) {
                xdf.marker(2, 1000 + lag + second, "go");
            }
        }
        assertThat(Read.of(file(xdf.bytes())).events())
                .startsWith(new Event(3 + lag, 0, "go"), new Event(8 + lag, 0, "go"));
    }

    /** Of 2500 samples at 100 Hz. The stamps are given in samples. */
    private double[] counted(IntUnaryOperator count, IntUnaryOperator stamp, IntPredicate lost) throws IOException {
        XdfBuilder xdf = eegAndCues("O1", "Counter");
        IntStream.range(0, 2500)
                .filter(lost.negate())
                .forEach(i -> xdf.sample(1, stamp.applyAsInt(i) / 100.0, i, count.applyAsInt(i)));
        return Read.of(file(xdf.bytes())).samples()[0];
    }

    @Test
    void aSilenceOfOneTurnIsALossOnlyIfTheStampsNeverCatchUp() throws IOException {
        assertThat(counted(i -> i % 128, i -> i < 1000 ? i : Math.max(i, 1128), i -> false))
                .hasSize(2500)
                .doesNotContain(Double.NaN);
        assertThat(counted(i -> i % 128, i -> i, i -> i >= 1000 && i < 1128))
                .hasSize(2500)
                .contains(Double.NaN);
    }

    @Test
    void aCounterThatWrapsAtAThousandLosesNothing() throws IOException {
        assertThat(counted(i -> i % 1000, i -> i, i -> false)).hasSize(2500).doesNotContain(Double.NaN);
    }

    @Test
    void aCountTooLargeForAFloatLosesNothing() throws IOException {
        assertThat(counted(i -> (1 << 24) - 2000 + i, i -> i, i -> false))
                .hasSize(2500)
                .doesNotContain(Double.NaN);
    }
}
