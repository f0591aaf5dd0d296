// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.source.SerialOpener;

/** Serial ports through jSerialComm, whose native library loads when the first port is opened. */
public final class SerialPorts implements SerialOpener {
    private static final int READ_TIMEOUT_MS = 100;
    private static final int ACCESS_DENIED = 13;

    @Override
    public Link open(String name, int baud) throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such port", e);
        } catch (LinkageError e) {
            throw new EegIntentException(
                    "The serial library does not load on this system. Stream through the OpenBCI GUI and LSL instead.",
                    e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MS, 0);
        if (!port.openPort()) {
            throw new IOException(
                    port.getLastErrorCode() == ACCESS_DENIED
                            ? "permission denied"
                            : "it is in use or is not a serial port (error " + port.getLastErrorCode() + ")");
        }
        return new OpenPort(port);
    }

    private record OpenPort(SerialPort port) implements Link {
        @Override
        public int read(byte[] buffer) {
            return port.readBytes(buffer, buffer.length);
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            if (port.writeBytes(bytes, bytes.length) != bytes.length) {
                throw new IOException("the port takes no data");
            }
        }

        @Override
        public void close() {
            port.closePort();
        }
    }
}
