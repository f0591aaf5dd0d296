// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.wire;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Setting;
import org.eegintent.core.signal.Block;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.SourceEvents;
import org.eegintent.core.text.Carer;

/**
 * Datagrams from one sender. Where no sender is named, the first one whose packets make sense becomes the only one, so
 * that two headsets are never mixed.
 */
public final class UdpInput {
    public static final Setting SENDER =
            Setting.of("sender", Setting.Type.HOST).usage("HOST", "the only device that may send");

    private static final int MAX_DATAGRAM_BYTES = 65_536;
    private static final int SOCKET_BUFFER_BYTES = 1 << 20;

    /** Turns datagrams into samples. */
    @FunctionalInterface
    public interface Parser {
        /** Returns an empty text, or else, as advice to the user, why this datagram brought no samples. */
        String parse(ByteBuffer datagram, Samples samples);
    }

    private final DatagramSocket socket;
    private final Attempt attempt;
    private final DatagramPacket packet = new DatagramPacket(new byte[MAX_DATAGRAM_BYTES], MAX_DATAGRAM_BYTES);
    private List<InetAddress> allowed;
    private double silentSeconds;

    private UdpInput(DatagramSocket socket, Attempt attempt, List<InetAddress> allowed) {
        this.socket = socket;
        this.attempt = attempt;
        this.allowed = allowed;
    }

    /**
     * @param group the multicast group to join, if any
     * @param sender the allowed sender's name or address; empty for the first one heard
     */
    public static UdpInput open(
            Attempt attempt, SourceContext context, @Nullable InetAddress group, int port, String sender)
            throws IOException {
        List<InetAddress> allowed = sender.isEmpty() ? List.of() : List.of(InetAddress.getAllByName(sender));
        InetAddress local = context.listenAddress();
        DatagramSocket socket = attempt.keep(new DatagramSocket(null));
        socket.setReceiveBufferSize(SOCKET_BUFFER_BYTES);
        if (group == null) {
            socket.bind(new InetSocketAddress(local, port));
        } else {
            boolean anywhere = local.isAnyLocalAddress();
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(anywhere ? local : group, port));
            socket.joinGroup(
                    new InetSocketAddress(group, port), anywhere ? null : NetworkInterface.getByInetAddress(local));
        }
        return new UdpInput(socket, attempt, allowed);
    }

    /** Waits, for as long as it takes, until the first samples are there, and says meanwhile what is wrong. */
    public void awaitSamples(Parser parser, Samples samples, SourceEvents events, String advice) throws IOException {
        events.waiting(advice);
        Set<String> said = new HashSet<>();
        while (samples.isEmpty()) {
            if (receive(Deadline.after(LiveSource.POLL))) {
                String from = packet.getAddress().getHostAddress();
                String problem = allowed.isEmpty() || allowed.contains(packet.getAddress())
                        ? parser.parse(payload(), samples)
                        : Carer.text("source.ignored-sender", from);
                if (!problem.isEmpty() && said.size() < 10 && said.add(problem)) {
                    events.waiting(problem);
                }
            }
        }
        if (allowed.isEmpty() && !packet.getAddress().isLoopbackAddress()) {
            events.notice(Carer.text("source.any-sender", packet.getAddress().getHostAddress()));
        }
        allowed = List.of(packet.getAddress());
        silentSeconds = 0;
    }

    /** The next samples, or an empty block after a short wait. */
    public Block read(Parser parser, Samples samples) throws IOException {
        Deadline deadline = Deadline.after(LiveSource.POLL);
        while (samples.isEmpty() && !deadline.passed()) {
            if (receive(deadline) && allowed.contains(packet.getAddress())) {
                parser.parse(payload(), samples);
                silentSeconds = 0;
            }
        }
        return samples.take();
    }

    /** How long this side has listened in vain before the datagram that is being parsed. */
    public double silentSeconds() {
        return silentSeconds;
    }

    private boolean receive(Deadline deadline) throws IOException {
        attempt.check();
        int millis = deadline.millisLeft();
        socket.setSoTimeout(millis);
        packet.setLength(MAX_DATAGRAM_BYTES);
        try {
            socket.receive(packet);
            return true;
        } catch (SocketTimeoutException e) {
            silentSeconds += millis / 1000.0;
            return false;
        }
    }

    private ByteBuffer payload() {
        return ByteBuffer.wrap(packet.getData(), 0, packet.getLength()).slice();
    }
}
