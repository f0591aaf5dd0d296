// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.demo;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eegintent.cli.Console;
import org.eegintent.core.mqtt.Broker;
import org.eegintent.core.mqtt.BrokerConfig;
import org.eegintent.core.mqtt.Leds;
import org.eegintent.core.mqtt.Message;
import org.eegintent.web.Lamp;
import picocli.CommandLine.Help.Ansi;

/** The four LEDs as a client of its own sees them on the broker, in the terminal and on the page. */
final class DemoLamps implements AutoCloseable {
    private final Set<String> lit = ConcurrentHashMap.newKeySet();
    private final Console console;
    private final Broker subscriber;

    DemoLamps(BrokerConfig broker, Console console) {
        this.console = console;
        subscriber = new Broker(broker, "demo-lamps", null, null);
        for (String colour : Leds.COLOURS) {
            subscriber.subscribe(Leds.topic(colour), message -> received(colour, message));
        }
        subscriber.start().awaitConnected();
    }

    List<Lamp> lamps() {
        return Leds.COLOURS.stream()
                .map(colour -> new Lamp(name(colour), lit.contains(colour)))
                .toList();
    }

    static String name(String colour) {
        return Character.toUpperCase(colour.charAt(0)) + colour.substring(1);
    }

    @Override
    public void close() {
        subscriber.closeAndWait();
    }

    private void received(String colour, Message message) {
        if ("ON".equals(message.payload())) {
            lit.add(colour);
        } else {
            lit.remove(colour);
        }
        String row = Leds.COLOURS.stream()
                .map(each -> lit.contains(each)
                        ? Ansi.AUTO.string("@|bold," + each + " ● " + each.toUpperCase(Locale.ROOT) + "|@")
                        : "○ " + each)
                .collect(Collectors.joining("  "));
        console.line("LEDs   %s    %s %s", row, message.topic(), message.payload());
        console.json(Map.of("topic", message.topic(), "payload", message.payload()));
    }
}
