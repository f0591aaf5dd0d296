// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eegintent.core.store.JsonFault.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTextTest {
    private static final JsonText STRICT = JsonText.strict(1 << 20);

    @Test
    void keepsEveryValueAsItWasWritten() {
        String text = "{\"z\":[1,2.50,9007199254740993,true,null],\"a\":{\"b\":\"Küche\"}}";
        assertThat(STRICT.object("\uFEFF" + text + "\n")).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | SYNTAX
            {"a": "s3cret" | SYNTAX
            {"a": s3cret} | SYNTAX
            {"a": "\\us3cret"} | SYNTAX
            {'a': 1} | SYNTAX
            {"a": NaN} | SYNTAX
            {"a": [1,]} | SYNTAX
            {"a": 1} // s3cret | SYNTAX
            {"a": 1} {} | SYNTAX
            ["s3cret"] | NO_OBJECT
            null | NO_OBJECT
            {"a": null, "a": "s3cret"} | KEY_TWICE
            """)
    void refusesWithoutQuotingAValue(String text, Reason reason) {
        assertThatThrownBy(() -> STRICT.object(text))
                .isInstanceOfSatisfying(
                        JsonFault.class, fault -> assertThat(fault.reason()).isEqualTo(reason))
                .hasMessageNotContaining("s3cret")
                .hasNoCause();
    }

    @Test
    void tellsWhereValuesAndFaultsAre() {
        Map<JsonElement, String> places = new IdentityHashMap<>();
        JsonObject json = STRICT.object("{\"a\": 1,\n\"b\": 1}", places);
        assertThat(places.get(json.get("a"))).startsWith("line 1 ");
        assertThat(places.get(json.get("b"))).startsWith("line 2 ");
        assertThatThrownBy(() -> STRICT.object("{\n\n\"a\": ?}"))
                .isInstanceOfSatisfying(
                        JsonFault.class, fault -> assertThat(fault.place()).isEqualTo("line 3 column 6"));
    }

    @Test
    void boundsTheDepth() {
        assertThat(STRICT.object(nested(JsonText.DEEPEST)).has("a")).isTrue();
        assertThatThrownBy(() -> STRICT.object(nested(JsonText.DEEPEST + 1))).hasMessageContaining("nested");
        assertThat(Json.parse(nested(100_000)).keySet()).isEmpty();
    }

    @Test
    void boundsTheSizeOfAStreamInBytes() throws IOException {
        byte[] bytes = "{\"ü\":1}".getBytes(StandardCharsets.UTF_8);
        assertThat(JsonText.strict(8).object(new ByteArrayInputStream(bytes)).keySet())
                .containsExactly("ü");
        assertThatThrownBy(() -> JsonText.strict(7).object(new ByteArrayInputStream(bytes)))
                .hasMessage("It is larger than 7 bytes.");
    }

    @Test
    void aSensorsNanDoesNotCostTheRestOfAMessage() {
        JsonObject message = Json.parse("{\"power\": NaN, \"state\": \"ON\"}");
        assertThat(Json.text(message, "state")).isEqualTo("ON");
        assertThat(Json.number(message, "power", -1)).isEqualTo(-1);
        assertThat(Json.parse("{\"state\": \"ON\"").keySet()).isEmpty();
        assertThat(Json.parse("{\"state\": \"ON\"} {}").keySet()).isEmpty();
    }

    @Test
    void typedGettersNameTheField() {
        JsonFields fields = new JsonFields(
                STRICT.object("{\"n\": \"1\", \"half\": 0.5, \"huge\": 1e999, \"none\": null, \"list\": [\"a\", 1]}"));
        assertThat(fields.number("none", 7)).isEqualTo(7);
        assertThatThrownBy(() -> fields.number("n", 7)).hasMessage("'n' must be a number.");
        assertThatThrownBy(() -> fields.integer("half")).hasMessage("'half' must be a whole number.");
        assertThatThrownBy(() -> fields.number("huge")).hasMessage("'huge' must be a finite number.");
        assertThatThrownBy(() -> fields.flag("none")).hasMessage("'none' must be true or false.");
        assertThatThrownBy(() -> fields.texts("list")).hasMessage("'list' must be a list of texts.");
    }

    private static String nested(int depth) {
        return "{\"a\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}";
    }
}
