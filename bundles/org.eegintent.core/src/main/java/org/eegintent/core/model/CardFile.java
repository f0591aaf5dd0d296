// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.model;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Intents;
import org.eegintent.core.Limits;
import org.eegintent.core.signal.Band;
import org.eegintent.core.signal.Electrodes;
import org.eegintent.core.signal.InputSpec;
import org.eegintent.core.store.JsonFault;
import org.eegintent.core.store.JsonFields;
import org.eegintent.core.store.JsonText;
import org.eegintent.core.text.Carer;

/** Reads and writes {@code assets.extra/eegintent.json}. The fields are listed in docs/models.md. */
public final class CardFile {
    /** The newest version. Version 2 added {@code waveform} and {@code montages}; a card without them is written as 1. */
    public static final int FORMAT_VERSION = 2;

    static final String NAME = "assets.extra/eegintent.json";
    /** Lenient, since the card of a foreign model is written by hand or by a script. */
    private static final JsonText CARD = JsonText.lenient(Limits.CARD_BYTES);

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    private static final double DEFAULT_HOP_SECONDS = 0.25;
    private static final double DEFAULT_REFRACTORY_SECONDS = 2;
    private static final int SLOWEST_RATE_HZ = 16;
    private static final int LONGEST_WINDOW_SECONDS = 60;
    private static final int LONGEST_HOP_SECONDS = 5;

    private CardFile() {}

    /** Reads the card of a model folder. This does not need TensorFlow. */
    public static ModelCard read(Path modelFolder) {
        Path folder = ModelFolder.locate(modelFolder);
        Path file = folder.resolve(NAME);
        if (!Files.isRegularFile(file)) {
            throw new EegIntentException(
                    Files.exists(folder.resolve(ModelFolder.GRAPH))
                            ? Carer.text("model.no-card", folder, NAME)
                            : Carer.text("model.not-a-folder", folder));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return fromJson(new JsonFields(CARD.object(in)));
        } catch (IOException e) {
            throw EegIntentException.file(Carer.text("file.read"), file, e);
        } catch (EegIntentException e) {
            boolean damaged = e instanceof JsonFault fault && fault.reason() == JsonFault.Reason.SYNTAX;
            throw new EegIntentException(
                    damaged
                            ? Carer.text("model.card-damaged", file)
                            : Carer.text("model.card-unusable", file, e.getMessage()),
                    e);
        }
    }

    static void write(ModelCard card, Path folder) throws IOException {
        Files.createDirectories(folder.resolve("assets.extra"));
        Files.writeString(folder.resolve(NAME), GSON.toJson(toJson(card)) + "\n");
    }

    /** The card as it is stored. */
    public static JsonObject toJson(ModelCard card) {
        InputSpec input = card.input();
        JsonObject json = new JsonObject();
        boolean plain = !input.waveform()
                && card.intents().stream().allMatch(intent -> intent.montages().isEmpty());
        json.addProperty("formatVersion", plain ? 1 : FORMAT_VERSION);
        json.addProperty("decoder", card.decoder());
        json.add("channels", GSON.toJsonTree(input.channels()));
        json.addProperty("rate", input.rate());
        json.add("bands", GSON.toJsonTree(input.bands()));
        if (input.waveform()) {
            json.addProperty("waveform", true);
        }
        json.addProperty("notchHz", input.notchHz());
        json.addProperty("window", input.window());
        json.addProperty("hop", input.hop());
        json.add("classes", GSON.toJsonTree(card.classes()));
        json.addProperty("rule", card.rule().id());
        json.addProperty("refractorySeconds", card.refractorySeconds());
        JsonElement intents = GSON.toJsonTree(card.intents());
        if (plain) {
            intents.getAsJsonArray().forEach(intent -> intent.getAsJsonObject().remove("montages"));
        }
        json.add("intents", intents);
        json.add("idleCovariance", GSON.toJsonTree(card.idleReference().bands()));
        return json;
    }

    private static ModelCard fromJson(JsonFields card) {
        int version = card.integer("formatVersion");
        if (version > FORMAT_VERSION) {
            throw new EegIntentException(Carer.text("model.newer", version, FORMAT_VERSION));
        }
        if (version < 1) {
            throw new EegIntentException("There is no format version " + version + ".");
        }
        double rate = card.number("rate");
        List<Band> bands = card.has("bands")
                ? card.objects("bands").stream()
                        .map(band -> new Band(band.number("lowHz"), band.number("highHz")))
                        .toList()
                : List.of(Band.RAW);
        int hop = card.has("hop") ? card.integer("hop") : (int) Math.max(1, Math.round(DEFAULT_HOP_SECONDS * rate));
        InputSpec input = new InputSpec(
                card.texts("channels"),
                rate,
                bands,
                card.number("notchHz", 0),
                card.integer("window"),
                hop,
                card.flag("waveform", false));
        requireUsable(input);
        List<String> classes = card.texts("classes");
        List<IntentSpec> intents = card.has("intents")
                ? card.objects("intents").stream().map(CardFile::intent).toList()
                : classes.stream()
                        .filter(name -> !Intents.IDLE.equals(name))
                        .map(name -> new IntentSpec(name, true, Trigger.DEFAULT, null))
                        .toList();
        String ruleId = card.text("rule", DecisionRule.EVIDENCE.id());
        DecisionRule rule = Arrays.stream(DecisionRule.values())
                .filter(known -> known.id().equals(ruleId))
                .findFirst()
                .orElseThrow(() -> new EegIntentException("'rule' must be evidence or mode."));
        return new ModelCard(
                card.text("decoder", "external"),
                input,
                classes,
                rule,
                card.number("refractorySeconds", DEFAULT_REFRACTORY_SECONDS),
                intents,
                card.has("idleCovariance") ? new IdleReference(card.texts("idleCovariance")) : IdleReference.NONE);
    }

    /** Such a model would load, and then stay silent or exhaust the memory. */
    private static void requireUsable(InputSpec input) {
        if (input.rate() < SLOWEST_RATE_HZ
                || input.windowSeconds() > LONGEST_WINDOW_SECONDS
                || input.hopSeconds() > LONGEST_HOP_SECONDS) {
            throw new EegIntentException("'rate' must be at least " + SLOWEST_RATE_HZ + " Hz, a window at most "
                    + LONGEST_WINDOW_SECONDS + " s, and a hop at most " + LONGEST_HOP_SECONDS + " s.");
        }
        if (input.channels().stream().map(Electrodes::key).distinct().count()
                < input.channels().size()) {
            throw new EegIntentException("'channels' names an electrode twice.");
        }
    }

    private static IntentSpec intent(JsonFields intent) {
        JsonFields trigger = intent.object("trigger");
        Trigger usual = Trigger.DEFAULT;
        double threshold = trigger.number("threshold", usual.threshold());
        return new IntentSpec(
                intent.text("name", ""),
                intent.flag("enabled", true),
                new Trigger(
                        threshold,
                        trigger.number("dwellSeconds", usual.dwellSeconds()),
                        trigger.number("release", Math.min(threshold, usual.release())),
                        trigger.number("releaseSeconds", usual.releaseSeconds()),
                        trigger.number("maxAmplitude", usual.maxAmplitude())),
                intent.has("grade") ? grade(intent.object("grade")) : null,
                intent.has("montages") ? intent.textLists("montages") : List.of());
    }

    private static Grade grade(JsonFields grade) {
        return new Grade(
                grade.integer("trials"),
                grade.integer("hits"),
                grade.integer("falseFirings"),
                grade.number("seconds"),
                grade.number("delaySeconds"),
                grade.flag("reliable", false),
                grade.text("verdict", ""));
    }
}
