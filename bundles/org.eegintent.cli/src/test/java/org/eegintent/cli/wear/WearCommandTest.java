// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli.wear;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.eegintent.cli.Main;
import org.eegintent.testing.Prerequisites;
import org.junit.jupiter.api.Test;

class WearCommandTest {
    @Test
    void aRealPersonIsCalibratedWearsATrialPeriodAndIsTested() {
        StringWriter out = new StringWriter();
        String data = Prerequisites.data("headsets").toString();
        int exit = Main.execute(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "wear",
                "trial",
                data,
                "--people",
                "g08",
                "--json");
        assertThat(exit).isZero();
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(json.getAsJsonObject("after").get("hits").getAsInt()).isGreaterThan(5);
        assertThat(json.getAsJsonArray("people").toString()).containsAnyOf("The model stays", "A new model");
    }
}
