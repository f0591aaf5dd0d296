// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eegintent.core.recording.parse.FormatException;

/** Well-known formats that are not read, and how to get a readable file from each. */
final class ForeignFormats {
    private static final String EXPORT = "Export it as EDF or BDF";
    private static final String WITH_MNE = "Convert it to EDF, for example with MNE-Python's raw.export.";

    /** A pattern for the file's first bytes, each as one character, or for its name's ending. */
    private record Kind(Pattern pattern, String advice) {
        Kind(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private static final List<Kind> BY_CONTENT = List.of(
            new Kind(
                    "\\A(PK\3\4|\u00d0\u00cf\u0011\u00e0|7z\u00bc\u00af|Rar!\u001a|\u00fd7zXZ|BZh\\d1AY)",
                    "an archive or a spreadsheet. Unpack it, or save the sheet as CSV."),
            new Kind(
                    "\\AMATLAB \\d\\.\\d MAT-file",
                    "a MATLAB file, such as EEGLAB and FieldTrip save. " + EXPORT + " from there."),
            new Kind("\\A\u0089HDF", "an HDF5 file. " + EXPORT + " from the program that wrote it."),
            new Kind("\\AGDF \\d\\.\\d", "a GDF file. " + WITH_MNE),
            new Kind("\\A\0\0\0d\0\0\0\u001f", "a FIF file from MNE. " + WITH_MNE),
            new Kind("(?s)\\A(Version 3\\.0\0|(RIFF|RF64).{4,8}CNT )", "a CNT file from Neuroscan or ANT. " + WITH_MNE),
            new Kind("\\A(EEG-\\d{4}[A-Z]?|QI-403A) +V\\d", "a Nihon Kohden file. " + WITH_MNE),
            new Kind("\\A(BCI2000V=|HeaderLen=)", "a BCI2000 file. " + EXPORT + " with BCI2000Export."),
            new Kind(
                    "\\A(\u0093NUMPY|PAR1)",
                    "a NumPy or Parquet file. Save it as CSV, with a heading for each electrode."),
            // A counter and at least eight values, in which a letter or a leading zero shows that they are no decimals.
            new Kind(
                    "(?m)^(?=[\\d,]*+[A-F]|0\\d)[\\dA-F]{2}(,[\\dA-F]{6}){8}",
                    "from a Cyton's SD card, in hexadecimal. Convert it to text with the OpenBCI GUI."));

    private static final List<Kind> BY_NAME = List.of(
            new Kind(
                    "\\.(set|fdt)$", "an EEGLAB data set. In EEGLAB, export it as EDF or BDF with the BIOSIG plug-in."),
            new Kind(
                    "\\.(pkl|pickle|json)$",
                    "a Python pickle or a JSON file. Save it as CSV, with a heading for each electrode."),
            new Kind("\\.ov$", "an OpenViBE file. Convert it to CSV with openvibe-convert."),
            new Kind("\\.muse$", "a Muse file. Convert it to CSV with muse-player, or record CSV in Mind Monitor."),
            new Kind(
                    "\\.(cnt|mff|raw|cdt|nedf|trc)$",
                    "in a vendor's own format. " + EXPORT + " from the program that wrote it."));

    private ForeignFormats() {}

    static void refuseByContent(Path file, String start) {
        if (start.startsWith("MATLAB")) {
            refuseByName(file);
        }
        refuse(BY_CONTENT, start);
    }

    /** For a file that no parser takes. */
    static void refuseByName(Path file) {
        refuse(
                BY_NAME,
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", ""));
    }

    private static void refuse(List<Kind> kinds, String text) {
        for (Kind kind : kinds) {
            if (kind.pattern().matcher(text).find()) {
                throw new FormatException("is " + kind.advice());
            }
        }
    }
}
