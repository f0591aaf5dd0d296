// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.cortex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.eegintent.core.source.Listening.assertSame;
import static org.eegintent.core.source.Listening.ramp;
import static org.eegintent.core.source.Listening.without;
import static org.eegintent.testing.emulator.CortexEmulator.data;
import static org.eegintent.testing.emulator.CortexEmulator.device;
import static org.eegintent.testing.emulator.CortexEmulator.eeg;
import static org.eegintent.testing.emulator.CortexEmulator.profileWarning;
import static org.eegintent.testing.emulator.CortexEmulator.warning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.EegIntentException.Kind;
import org.eegintent.core.Limits;
import org.eegintent.core.Settings;
import org.eegintent.core.signal.Montage;
import org.eegintent.core.signal.StreamInfo;
import org.eegintent.core.source.Listening;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.testing.emulator.CortexCertificates;
import org.eegintent.testing.emulator.CortexEmulator;
import org.eegintent.testing.emulator.CortexEmulator.Licence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CortexSourceTest {
    private static final Map<String, String> DETECTIONS =
            Map.of("mode", "detections", "cortexProfile", CortexEmulator.PROFILE);

    @TempDir
    Path folder;

    private CortexEmulator cortex;

    @AfterEach
    void stop() throws InterruptedException {
        cortex.close();
    }

    @Test
    void waitsForApprovalAndTheHeadsetThenReadsEegContactAndBattery() throws Exception {
        start(Licence.RAW_EEG);
        cortex.setApproved(false);
        cortex.headsets().clear();
        double[][] signal = ramp(300, 14);
        try (Listening source = listen(Map.of())) {
            source.awaitEvent("Waiting for approval");
            cortex.setApproved(true);
            source.awaitEvent("Switch it on");
            cortex.headsets().put(CortexEmulator.HEADSET, "discovered");
            assertThat(source.info()).isEqualTo(new StreamInfo(Montage.EPOC, 128));

            cortex.send(device(2, 73));
            cortex.send(warning(103, Map.of("headsetId", "somebody else's")));
            for (int i = 0; i < signal.length; i++) {
                String message = eeg(i, i == 11, signal[i]);
                if (i < 100 || i >= 250) {
                    cortex.sendSplit(i == 10 ? message.substring(0, 40) : message);
                }
                if (i == 20) {
                    cortex.send(message);
                    cortex.send(eeg(10, false, signal[10]));
                }
            }
            assertSame(source.take(300), without(without(signal, 10, 12), 100, 250), 0);
            assertThat(source.events)
                    .contains("battery 73")
                    .last()
                    .asString()
                    .contains("AF3=0.5", "AF4=0.5")
                    .doesNotContain("OVERALL");
            assertThat(cortex.debited()).isEqualTo(1);

            cortex.send(warning(0, Map.of("sessionId", "session")));
            assertThat(source.failure()).hasMessageContaining("stopped the streams");
        }
        await().until(() -> cortex.calls().contains("closed"));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "WITHOUT_EEG"})
    void withoutALicenceItSaysSoAndReportsEmotivsDetections(Licence licence) throws Exception {
        start(licence);
        assertThat(listen(Map.of("mode", "eeg")).failure())
                .hasMessageContainingAll("needs a licence", "register the application for EEG access")
                .matches(e -> e.kind() == Kind.CONFIGURATION);
        try (Listening source = listen(Map.of("cortexProfile", CortexEmulator.PROFILE))) {
            assertThat(source.info().channels()).isEmpty();
            assertThat(source.events).singleElement().asString().startsWith("notice Raw EEG needs a licence");
            Stream.of(
                            data("com", 0, "rotateLeft", 0.7),
                            data("fac", 0.1, "blink", "neutral", 0, "neutral", 0),
                            data("fac", 0.2, "neutral", "frown", 0.2, "clench", 0.9),
                            data("fac", 1, "lookL", "neutral", 0, "../x", 1),
                            data("fac", 1.1, "winkR", "neutral", 0, "neutral", 0),
                            device(1, 50),
                            data("com", 1.2, "push", 1))
                    .forEach(cortex::send);
            source.readUntil(() -> source.events.size() == 9);
            assertThat(source.events)
                    .filteredOn(event -> event.startsWith("detection"))
                    .map(event -> event.substring(10))
                    .containsExactly(
                            "rotate-left 0.7",
                            "rotate-left 0.7",
                            "clench 0.9",
                            "idle 0.0",
                            "wink-right 1.0",
                            "idle 0.0");
        }
    }

    @Test
    void sendsNoSecretToAStrangerAndShowsNoneInAMessage() throws Exception {
        start(Licence.RAW_EEG);
        assertThat(listen(Map.of("certificate", "")).failure()).hasMessageContaining("not trusted");
        assertThat(cortex.calls()).doesNotContain("requestAccess");

        EegIntentException failure =
                listen(Map.of("clientSecret", "mistyped-secret")).failure();
        assertThat(failure)
                .hasMessageContainingAll("-32021", "***", "'clientId'")
                .hasMessageNotContaining("mistyped");
        assertThat(failure.kind()).isEqualTo(Kind.CONFIGURATION);
        assertThat(listen(Map.of("certificate", Files.writeString(folder.resolve("page.pem"), "<html>")))
                        .failure())
                .hasMessageContaining("holds no certificate");
    }

    @Test
    void stopsWaitingWhenDeclinedOrClosed() throws Exception {
        start(Licence.RAW_EEG);
        cortex.setApproved(false);
        Listening declined = listen(Map.of());
        declined.awaitEvent("approval");
        cortex.send(warning(10, "rejected"));
        assertThat(declined.failure()).hasMessageContaining("declined");

        Listening closed = listen(Map.of());
        closed.awaitEvent("approval");
        closed.close();
        assertThat(closed.failure()).hasMessageContaining("was closed");
    }

    @Test
    void neverGuessesBetweenHeadsetsNorChangesToAnother() throws Exception {
        start(Licence.RAW_EEG);
        cortex.headsets().put("INSIGHT-2", "connected");
        try (Listening source = listen(Map.of())) {
            assertThat(source.failure()).hasMessageContainingAll("EPOCX-0001, INSIGHT-2", "'headsetId'");
            cortex.headsets().put("INSIGHT-2", "discovered");
            source.reopen();
            source.info();
            cortex.disconnect();
            assertThat(source.failure().kind()).isEqualTo(Kind.COMMUNICATION);

            cortex.headsets().remove(CortexEmulator.HEADSET);
            source.reopen();
            source.awaitEvent("Waiting for the headset EPOCX-0001");
        }
    }

    @Test
    void explainsAnUnknownProfileAnOversizedMessageAndAStoppedService() throws Exception {
        start(Licence.RAW_EEG);
        assertThat(listen(Map.of("mode", "detections", "cortexProfile", "typo")).failure())
                .hasMessageContaining("Invalid profile name");
        try (Listening source = listen(Map.of("mode", "detections"))) {
            source.info();
            assertThat(source.events).singleElement().asString().contains("'cortexProfile'");
            assertThat(cortex.debited()).isZero();
            cortex.send(" ".repeat(Limits.PACKET_BYTES + 1));
            assertThat(source.failure()).hasMessageContaining("longer than the limit");

            cortex.close();
            source.reopen();
            assertThat(source.failure()).hasMessageContainingAll("nothing answers there", "EMOTIV Launcher");
        }
    }

    @Test
    void reconfiguringLeavesNoConnectionOrThreadBehind() throws Exception {
        start(Licence.RAW_EEG);
        long before = selectorThreads();
        for (int round = 0; round < 10; round++) {
            try (Listening source = listen(Map.of())) {
                source.info();
            }
        }
        assertThat(selectorThreads()).isBetween(1L, before + 1);
        await().until(() -> cortex.calls().stream().filter("closed"::equals).count() == 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"somebody else", ""})
    void anotherApplicationsProfileCommandsNothingAndIsLeftAlone(String profile) throws Exception {
        start(Licence.NONE);
        try (Listening source = listen(Map.of("mode", "detections", "cortexProfile", CortexEmulator.PROFILE))) {
            source.info();
            // Our own loading is announced too, and may be announced late.
            cortex.send(profileWarning(13, CortexEmulator.HEADSET, CortexEmulator.PROFILE));
            cortex.calls().clear();
            source.readUntil(() -> cortex.calls().contains("getCurrentProfile"));

            cortex.loadElsewhere(profile);
            cortex.send(data("com", 0, "push", 1));
            assertThat(source.failure())
                    .hasMessageContaining("replaced the profile")
                    .matches(e -> e.kind() == Kind.COMMUNICATION);
            assertThat(source.events).isEmpty();

            source.reopen();
            if (!profile.isEmpty()) {
                source.awaitEvent("Unload it there");
                assertThat(cortex.calls()).doesNotContain("setupProfile");
                cortex.loadElsewhere("");
            }
            source.info();
            cortex.send(data("com", 1, "pull", 1));
            source.readUntil(() -> source.events.contains("detection pull 1.0"));
        }
    }

    @Test
    void noFurtherDetectionIsReadOnceAModelIsExpected() throws Exception {
        start(Licence.NONE);
        List<String> detected = new ArrayList<>();
        try (CortexSource source = new CortexSource(new Settings(settings(Map.of())))) {
            source.open(new SourceEvents() {
                @Override
                public void detection(String intent, double power) {
                    detected.add(intent);
                    source.expectSamples(true);
                }
            });
            cortex.send(data("fac", 0, "neutral", "neutral", 0, "frown", 1));
            cortex.send(data("fac", 1, "neutral", "neutral", 0, "smile", 1));

            assertThatThrownBy(() -> {
                        while (detected.size() < 2) {
                            source.read();
                        }
                    })
                    .hasMessageContaining("set 'mode' to detections");
            assertThat(detected).containsExactly("frown");
        }
    }

    @Test
    void withoutAProfileOfOnesOwnNobodyElsesShapesTheFacialExpressions() throws Exception {
        start(Licence.NONE);
        try (Listening source = listen(Map.of("mode", "detections"))) {
            source.info();
            cortex.loadElsewhere("other");
            cortex.send(data("fac", 0, "neutral", "neutral", 0, "clench", 1));
            assertThat(endOrDetection(source)).hasMessageContainingAll("'other'", "'cortexProfile'");

            source.reopen();
            source.awaitEvent("waiting Another application has loaded the profile 'other'");
            cortex.loadElsewhere("");
            source.info();
            cortex.send(data("fac", 1, "neutral", "neutral", 0, "smile", 1));
            source.readUntil(() -> source.events.contains("detection smile 1.0"));
            assertThat(cortex.calls()).doesNotContain("setupProfile");
        }
    }

    @Test
    void aProfileThatIsReplacedWhileItIsBeingCheckedCommandsNothing() throws Exception {
        start(Licence.NONE);
        try (Listening source = listen(DETECTIONS)) {
            source.info();
            cortex.beforeAnswering("getCurrentProfile", () -> cortex.loadElsewhere("other"));
            cortex.calls().clear();
            cortex.send(profileWarning(13, CortexEmulator.HEADSET, CortexEmulator.PROFILE));
            assertThatThrownBy(() -> {
                        source.readUntil(() -> cortex.calls().contains("getCurrentProfile"));
                        cortex.send(data("com", 0, "push", 1));
                        source.readUntil(() -> !source.events.isEmpty());
                    })
                    .hasMessageContaining("replaced the profile");
        }
    }

    @Test
    void aProfileThatAnotherApplicationLoadsJustBeforeOursIsExplained() throws Exception {
        start(Licence.NONE);
        cortex.beforeAnswering("getCurrentProfile", () -> cortex.loadElsewhere("other"));
        try (Listening source = listen(DETECTIONS)) {
            assertThatThrownBy(source::info).hasMessageContainingAll("-32046", "Close the application");
        }
    }

    @Test
    void warningsAboutAnotherHeadsetOrSessionInterruptNothing() throws Exception {
        start(Licence.NONE);
        try (Listening source = listen(DETECTIONS)) {
            source.info();
            cortex.send(profileWarning(15, "INSIGHT-2", "other"));
            cortex.send(warning(1, Map.of("sessionId", "another")));
            cortex.send(data("com", 0, "push", 1));
            source.readUntil(() -> source.events.contains("detection push 1.0"));

            cortex.send(profileWarning(15, CortexEmulator.HEADSET, CortexEmulator.PROFILE));
            assertThat(source.failure()).hasMessageContaining("unloaded the training profile");
        }
    }

    @Test
    void aDetectionThatIsOlderThanTheOthersWereCommandsNothing() throws Exception {
        start(Licence.NONE);
        try (Listening source = listen(DETECTIONS)) {
            source.info();
            cortex.send(data("com", 10, "neutral", 0));
            cortex.send(data("com", 7, "push", 1));
            assertThat(endOrDetection(source))
                    .hasMessageContaining("too late")
                    .matches(e -> ((EegIntentException) e).kind() == Kind.COMMUNICATION);
        }
    }

    @Test
    void onceRawEegHasBeenReadASmileNeverTakesItsPlace() throws Exception {
        start(Licence.RAW_EEG);
        try (Listening source = listen(Map.of())) {
            source.info();
            cortex.refuse("eeg");
            source.reopen();
            assertThatThrownBy(source::info).hasMessageContaining("needs a licence");

            cortex.refuse("");
            source.reopen();
            assertThat(source.info().channels()).isEqualTo(Montage.EPOC);
        }
    }

    @Test
    void saysWhatCannotBeDetected() throws Exception {
        start(Licence.NONE);
        cortex.setTrained("neutral");
        cortex.refuse("fac");
        try (Listening source = listen(DETECTIONS)) {
            source.info();
            assertThat(String.join(" ", source.events))
                    .contains("notice The profile 'trained' has no trained mental command", "refused the stream fac");
        }
    }

    @Test
    void detectsNothingWithoutKnowingTheContact() throws Exception {
        start(Licence.NONE);
        cortex.refuse("dev");
        try (Listening source = listen(DETECTIONS)) {
            assertThatThrownBy(source::info).hasMessageContaining("refused the stream dev");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", CortexEmulator.HEADSET})
    void namesAHeadsetThatNobodyHasChosen(String id) throws Exception {
        start(Licence.RAW_EEG);
        cortex.headsets().put(CortexEmulator.HEADSET, "discovered");
        try (Listening source = listen(Map.of("headsetId", id))) {
            source.info();
            assertThat(source.events)
                    .filteredOn(event -> event.matches("notice .*EPOCX-0001.*'headsetId'.*"))
                    .hasSize(id.isEmpty() ? 1 : 0);
        }
    }

    /** What ends the reading; null if something is detected first. */
    private static Throwable endOrDetection(Listening source) {
        return catchThrowable(() -> source.readUntil(
                () -> source.events.stream().anyMatch(event -> event.matches("detection (?!idle).*"))));
    }

    private static long selectorThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().endsWith("-SelectorManager"))
                .count();
    }

    private void start(Licence licence) throws Exception {
        cortex = new CortexEmulator(licence, CortexCertificates.Chain.LEAF_ONLY);
    }

    private Listening listen(Map<String, ?> changes) throws Exception {
        return Listening.to("cortex", settings(changes));
    }

    private Map<String, Object> settings(Map<String, ?> changes) throws Exception {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "clientId",
                CortexEmulator.CLIENT_ID,
                "clientSecret",
                CortexEmulator.SECRET,
                "port",
                cortex.port(),
                "certificate",
                CortexCertificates.rootFile(folder)));
        settings.putAll(changes);
        return settings;
    }
}
