// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceFormsTest {
    @Test
    void theGeneratedFilesFollowTheSourcesDescriptions() throws IOException {
        Path fresh = Path.of("target/generated/OH-INF").toAbsolutePath();
        Map<String, String> files = SourceForms.files();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(fresh.resolve(file.getKey()).getParent());
            Files.writeString(fresh.resolve(file.getKey()), file.getValue());
        }

        assertThat(files).containsKey("i18n/sources_de.properties");
        for (String path : files.keySet()) {
            assertThat(OhInf.FOLDER.resolve(path))
                    .as(
                            "after a change to a source, run: cp -r %s %s",
                            fresh, OhInf.FOLDER.toAbsolutePath().getParent())
                    .hasSameTextualContentAs(fresh.resolve(path));
        }
    }
}
