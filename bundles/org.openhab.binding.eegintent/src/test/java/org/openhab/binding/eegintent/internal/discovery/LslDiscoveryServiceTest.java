// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eegintent.core.source.lsl.LslStream;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.openhab.core.config.discovery.DiscoveryListener;
import org.openhab.core.config.discovery.DiscoveryResult;

class LslDiscoveryServiceTest {
    @Test
    void streamsOfOneNameStayApartAndAnyNameMakesAThing() {
        List<DiscoveryResult> found =
                scan(stream("Muse", "A1"), stream("Muse", "B2"), stream("<b>ü/../</b>", ""), stream("", ""));

        assertThat(found).extracting(DiscoveryResult::getThingUID).doesNotHaveDuplicates();
        assertThat(found.get(0).getLabel()).isEqualTo("Muse on laptop");
        assertThat(found.get(0).getProperties())
                .isEqualTo(Map.of("streamName", "Muse", "sourceId", "A1", "streamHost", "laptop"));
        assertThat(found.get(0).getRepresentationProperty()).isEqualTo("sourceId");
        assertThat(found.get(2).getProperties())
                .isEqualTo(Map.of("streamName", "<b>ü/../</b>", "host", "127.0.0.1", "streamHost", "laptop"));
        assertThat(found.get(2).getLabel()).doesNotContain("<");
    }

    @Test
    void aRestartedSenderIsTheSameThing() {
        assertThat(scan(stream("Muse", "A1")).get(0).getThingUID())
                .isEqualTo(scan(stream("Muse", "A1")).get(0).getThingUID());
    }

    @Test
    void oneIdOnTwoMachinesMakesTwoThingsAndNeitherHidesTheOther() {
        List<DiscoveryResult> found = scan(
                stream("eeg", "id", "room-1"),
                stream("eeg", "id", "room-2"),
                stream("obci_eeg1", "openbcigui", "room-3"),
                stream("Muse EEG", "BlueMuse", "room-4"));

        assertThat(found).extracting(DiscoveryResult::getThingUID).doesNotHaveDuplicates();
        assertThat(found)
                .extracting(result -> result.getProperties().get("streamHost"))
                .containsExactly("room-1", "room-2", "room-3", "room-4");
        assertThat(found).extracting(DiscoveryResult::getRepresentationProperty).containsOnlyNulls();
    }

    private static List<DiscoveryResult> scan(LslStream... streams) {
        LslDiscoveryService service = new LslDiscoveryService(() -> List.of(streams));
        DiscoveryListener inbox = mock(DiscoveryListener.class);
        service.addDiscoveryListener(inbox);
        service.startScan();
        ArgumentCaptor<DiscoveryResult> found = ArgumentCaptor.forClass(DiscoveryResult.class);
        verify(inbox, timeout(60_000).times(streams.length)).thingDiscovered(any(), found.capture());
        return found.getAllValues();
    }

    private static LslStream stream(String name, String sourceId) {
        return stream(name, sourceId, "laptop");
    }

    private static LslStream stream(String name, String sourceId, String hostname) {
        return new LslStream(
                name,
                "EEG",
                sourceId,
                hostname,
                UUID.randomUUID().toString(),
                4,
                256,
                "float32",
                new InetSocketAddress("127.0.0.1", 16_572));
    }
}
