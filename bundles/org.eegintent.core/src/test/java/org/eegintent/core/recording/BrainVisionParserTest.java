// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eegintent.core.signal.StreamInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrainVisionParserTest {
    private static final double[][] EXPECTED = {{0.5, 1, 1.5}, {10e3, 20e3, 30e3}};
    private static final int[] MULTIPLEXED = {1, 7, 10, 2, 7, 20, 3, 7, 30};
    private static final int[] VECTORIZED = {1, 2, 3, 7, 7, 7, 10, 20, 30};
    static final String MARKERS = """
            Brain Vision Data Exchange Marker File, Version 1.0
            [Marker Infos]
            Mk1=New Segment,,1,1,0,20240101000000000000
            Mk2=Stimulus,S  1,2,1,0
            Mk3=Comment,a\\1b,3,2,0
            """;

    @TempDir
    Path folder;

    static String header(String format, String orientation, String more) {
        return """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=a.eeg
                MarkerFile=a.vmrk
                DataFormat=%s
                DataOrientation=%s
                NumberOfChannels=3
                DataPoints=3
                SamplingInterval=4000
                %s
                [Channel Infos]
                Ch1=O1,,0.5,\u00b5V
                Ch2=GSR,,1,\u00b5S
                Ch3=O2,,,mV
                """.formatted(format, orientation, more);
    }

    private Path write(String header, byte[] data) throws IOException {
        Files.write(folder.resolve("a.eeg"), data);
        Files.writeString(folder.resolve("a.vmrk"), MARKERS);
        return Files.writeString(folder.resolve("a.vhdr"), header, StandardCharsets.ISO_8859_1);
    }

    private Path binary(String format, String orientation, boolean big, int values) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(100).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int value : Arrays.copyOf(orientation.equals("VECTORIZED") ? VECTORIZED : MULTIPLEXED, values)) {
            switch (format) {
                case "INT_32" -> data.putInt(value);
                case "IEEE_FLOAT_32" -> data.putFloat(value);
                default -> data.putShort((short) value);
            }
        }
        String more = "[Binary Infos]\nBinaryFormat=" + format + "\nUseBigEndianOrder=" + (big ? "YES" : "NO");
        return write(header("BINARY", orientation, more), Arrays.copyOf(data.array(), data.position()));
    }

    @ParameterizedTest
    @CsvSource({
        "INT_16,MULTIPLEXED,false",
        "INT_16,VECTORIZED,true",
        "UINT_16,MULTIPLEXED,false",
        "INT_32,MULTIPLEXED,true",
        "INT_32,VECTORIZED,false",
        "IEEE_FLOAT_32,MULTIPLEXED,false",
        "IEEE_FLOAT_32,VECTORIZED,false"
    })
    void readsEachBinaryForm(String format, String orientation, boolean big) throws IOException {
        Read read = Read.of(binary(format, orientation, big, 9));
        assertThat(read.info()).isEqualTo(new StreamInfo(List.of("O1", "O2"), 250));
        assertThat(read.samples()).isDeepEqualTo(EXPECTED);
        assertThat(read.events()).containsExactly(new Event(0.004, 0, "S  1"), new Event(0.008, 0.008, "a,b"));
        assertThat(read.warnings()).hasLineCount(1).contains("'O2' are unlike EEG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", "'"})
    void readsValuesInQuotes(String quote) throws IOException {
        Path header = binary("INT_16", "MULTIPLEXED", false, 9);
        for (Path file : List.of(header, folder.resolve("a.vmrk"))) {
            String plain = Files.readString(file, StandardCharsets.ISO_8859_1);
            Files.writeString(file, plain.replaceAll("=(.*)", "=" + quote + "$1" + quote), StandardCharsets.ISO_8859_1);
        }
        Read read = Read.of(header);
        assertThat(read.info()).isEqualTo(new StreamInfo(List.of("O1", "O2"), 250));
        assertThat(read.samples()).isDeepEqualTo(EXPECTED);
        assertThat(read.events()).containsExactly(new Event(0.004, 0, "S  1"), new Event(0.008, 0.008, "a,b"));
    }

    @Test
    void readsText() throws IOException {
        Path rows = write(
                header("ASCII", "MULTIPLEXED", "[ASCII Infos]\nDecimalSymbol=,\nSkipLines=1"),
                "O1 GSR O2\r\n1,0 7 10\r\n2,0 7 20\r\n3,0 7 30".getBytes(StandardCharsets.US_ASCII));
        assertThat(Read.of(rows).samples()).isDeepEqualTo(EXPECTED);
        Path columns = write(
                header("ASCII", "VECTORIZED", "[ASCII Infos]\nSkipColumns=1"),
                "O1  1.0 2 3\nGSR 7 7 7\nO2  10 20 30\n".getBytes(StandardCharsets.US_ASCII));
        assertThat(Read.of(columns).samples()).isDeepEqualTo(EXPECTED);
        Read.assertRefused(
                write(header("ASCII", "MULTIPLEXED", ""), "1 7\n2 7 20\n".getBytes(StandardCharsets.US_ASCII)),
                "line 1");
    }

    @Test
    void findsTheFilesOfARenamedAndGzippedSet() throws IOException {
        binary("INT_16", "VECTORIZED", false, 9);
        for (String ending : List.of(".vhdr", ".eeg", ".vmrk")) {
            Files.write(
                    folder.resolve("b" + ending + ".gz"), Read.gzip(Files.readAllBytes(folder.resolve("a" + ending))));
            Files.delete(folder.resolve("a" + ending));
        }
        Read read = Read.of(folder.resolve("b.eeg.gz"));
        assertThat(read.samples()).isDeepEqualTo(EXPECTED);
        assertThat(read.events()).hasSize(2);
    }

    @Test
    void saysWhatIsMissingOrCutOff() throws IOException {
        Read read = Read.of(binary("INT_16", "MULTIPLEXED", false, 8));
        assertThat(read.samples()[0]).containsExactly(0.5, 1);
        assertThat(read.warnings()).contains("cut off");
        Path header = binary("INT_16", "VECTORIZED", false, 6);
        Read.assertRefused(header, "cut off");
        Files.delete(folder.resolve("a.eeg"));
        Read.assertRefused(header, "needs its data file, 'a.eeg'");
        Files.delete(header);
        Read.assertRefused(folder.resolve("a.vmrk"), "a.vhdr");
    }

    @Test
    void readsNothingOutsideTheHeadersFolder() throws IOException {
        String header = Files.readString(binary("INT_16", "MULTIPLEXED", false, 9), StandardCharsets.ISO_8859_1);
        Path below = Files.createDirectory(folder.resolve("below")).resolve("b.vhdr");
        Read.assertRefused(Files.writeString(below, header.replace("=a.eeg", "=../a.eeg")), "needs its data file");
    }

    @ParameterizedTest
    @CsvSource({"a.ahdr,true", "a.ahdr,false", "a.vhdr,true", "a.vhdr,false"})
    void theSamplesShowWhetherARenamedVAmpSetHasASpareValue(String name, boolean spare) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(600 * (spare ? 8 : 6)).order(ByteOrder.LITTLE_ENDIAN);
        for (short i = 0; i < 600; i++) {
            data.putShort(i).putShort((short) 900).putShort((short) -i);
            if (spare) {
                data.putShort((short) 0);
            }
        }
        String header = header("BINARY", "MULTIPLEXED", "").replace("Data Exchange", "V-Amp Data");
        Path file = Files.move(write(header, data.array()), folder.resolve(name));
        assertThat(Read.of(file).samples()[0])
                .hasSize(600)
                .startsWith(0, 0.5, 1)
                .endsWith(299.5);
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS,\u03bcV",
        "GBK,\u03bcV",
        "EUC-KR,\u03bcV",
        "Big5,\u03bcV",
        "windows-1253,\u03bcV",
        "windows-1251,\u043c\u043a\u0412",
        "UTF-8,\u043c\u043a\u0412"
    })
    void readsMicrovoltsInOtherCodePages(String encoding, String unit) throws IOException {
        Path header = binary("INT_16", "MULTIPLEXED", false, 9);
        Files.writeString(
                header,
                header("BINARY", "MULTIPLEXED", "").replace("\u00b5V", unit).replace("\u00b5", "u"),
                Charset.forName(encoding));
        assertThat(Read.of(header).samples()).isDeepEqualTo(EXPECTED);
    }

    @Test
    void findsAHeaderByItsEndingAndDataWhoseEndingIsInCapitals() throws IOException {
        Path header = binary("INT_16", "MULTIPLEXED", false, 9);
        Files.writeString(header, header("BINARY", "MULTIPLEXED", "").replace("Brain Vision", "Other"));
        Files.move(Files.move(folder.resolve("a.eeg"), folder.resolve("between")), folder.resolve("a.EEG"));
        assertThat(Read.of(header).samples()).isDeepEqualTo(EXPECTED);
    }

    @Test
    void saysThatAResolutionOfZeroLeavesNoSignal() throws IOException {
        Path header = write(header("BINARY", "MULTIPLEXED", "").replace("0.5", "0"), new byte[18]);
        assertThat(Read.of(header).warnings()).contains("resolution of 'O1' is '0'");
    }

    @Test
    void saysWhereTheFilesOfASetDisagree() throws IOException {
        Path header = write(header("BINARY", "MULTIPLEXED", ""), new byte[24]);
        Files.writeString(folder.resolve("a.vmrk"), MARKERS + "Mk4=Stimulus,S  2,,1,0\nMk5=Stimulus,S  3,9000,1,0\n");
        assertThat(Read.of(header).warnings()).contains("holds 4 samples", "without a position", "A marker lies after");
        Files.writeString(folder.resolve("a.vmrk"), "");
        assertThat(Read.of(header).warnings()).contains("marker file is empty");
    }
}
