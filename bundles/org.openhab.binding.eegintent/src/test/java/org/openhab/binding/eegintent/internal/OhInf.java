// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.openhab.binding.eegintent.internal.ui.ConfigForms;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the bundle's descriptions. */
final class OhInf {
    static final Path FOLDER = Path.of("src/main/resources/OH-INF");

    private OhInf() {}

    static List<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The elements of this name in all XML files. */
    static List<Element> all(String tag) {
        List<Element> found = new ArrayList<>();
        for (Path file : files(FOLDER, ".xml")) {
            // Update instructions name Thing types too, and describe none.
            if (file.getParent().endsWith("update")) {
                continue;
            }
            try {
                found.addAll(list(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getElementsByTagName(tag)));
            } catch (Exception e) {
                throw new AssertionError(file.toString(), e);
            }
        }
        return found;
    }

    /** Those outside the files of {@link SourceForms}, whose texts are in core's catalogue. */
    static List<Element> handWritten(String tag) {
        return all(tag).stream()
                .filter(element -> !element.getOwnerDocument().getDocumentURI().endsWith("/sources.xml"))
                .toList();
    }

    static List<Element> within(Element parent, String tag) {
        return list(parent.getElementsByTagName(tag));
    }

    /** The text of a direct child on one line; empty if there is none. */
    static String text(Element parent, String tag) {
        return within(parent, tag).stream()
                .filter(child -> child.getParentNode() == parent)
                .map(child -> child.getTextContent().strip().replaceAll("\\s+", " "))
                .findFirst()
                .orElse("");
    }

    /** A Thing type's parameters, with those that {@link ConfigForms} adds. */
    static List<Element> parameters(String type) {
        String uri = "thing-type:eegintent:" + type;
        String alias = String.valueOf(new ConfigForms(new Directory()).getAlias(URI.create(uri)));
        return all("config-description").stream()
                .filter(description -> List.of(uri, alias).contains(description.getAttribute("uri")))
                .flatMap(description -> within(description, "parameter").stream())
                .toList();
    }

    static List<String> attributes(List<Element> elements, String name) {
        return elements.stream().map(element -> element.getAttribute(name)).toList();
    }

    private static List<Element> list(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
