// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Assumptions;
import org.xml.sax.SAXException;

/**
 * openHAB's XSD files, which are in its source and in none of its jars. They are taken from the folder that
 * {@code OPENHAB_SCHEMAS} names, or else from a zip beside core's jar in the local Maven repository.
 */
final class Schemas {
    /** Each imports only those before it, which are then not fetched. */
    private static final List<String> NAMES =
            List.of("config-description", "thing-description", "addon", "update-description");

    private Schemas() {}

    /** One that never uses the network. Skips the test without the schemas, but fails it in CI if real core is there. */
    static Validator validator() throws IOException, SAXException {
        String folder = System.getProperty("openhab.schemas", System.getenv("OPENHAB_SCHEMAS"));
        if (folder != null) {
            return from(Path.of(folder));
        }
        String core = System.getProperty("openhab.core", "org.openhab.core");
        Path zip = Path.of(core + "-schemas.zip");
        String needed = "openHAB's XSD files in " + zip + ", or in a folder that OPENHAB_SCHEMAS names";
        if (!Files.exists(zip) && !Files.exists(Path.of(core + ".jar"))) {
            System.getLogger("tests").log(System.Logger.Level.WARNING, "SKIPPED: this test needs " + needed);
            Assumptions.abort("needs " + needed);
        }
        Prerequisites.require(Files.exists(zip), needed);
        try (FileSystem packed = FileSystems.newFileSystem(zip)) {
            return from(packed.getPath("/"));
        }
    }

    private static Validator from(Path folder) throws IOException, SAXException {
        List<Source> schemas = new ArrayList<>();
        for (String name : NAMES) {
            Path file = OhInf.files(folder, name + "-1.0.0.xsd").stream()
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(folder.toUri() + " has no " + name + "-1.0.0.xsd"));
            schemas.add(new StreamSource(new ByteArrayInputStream(Files.readAllBytes(file)), name));
        }
        SchemaFactory factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        Validator validator = factory.newSchema(schemas.toArray(Source[]::new)).newValidator();
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return validator;
    }
}
