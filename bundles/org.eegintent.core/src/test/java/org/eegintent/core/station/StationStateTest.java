// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eegintent.core.Intents;
import org.eegintent.core.calibration.CalibrationState;
import org.eegintent.core.calibration.WearState;
import org.eegintent.core.care.Alarm;
import org.eegintent.core.care.Help;
import org.eegintent.core.control.ArmingState;
import org.eegintent.core.control.Choice;
import org.eegintent.core.control.Mode;
import org.eegintent.core.control.Panel;
import org.eegintent.core.signal.ElectrodeState;
import org.eegintent.core.signal.Quality;
import org.eegintent.core.store.Json;
import org.junit.jupiter.api.Test;

class StationStateTest {
    private static final StationState STATE = StationState.EMPTY
            .with(Field.STATUS, new StationStatus(StationStatus.State.BAD_SIGNAL, "O1 is flat."))
            .with(Field.INTENTS, List.of("eyes-closed", "jaw-clench"))
            .with(Field.ARMED, new Field.Armed(false, ArmingState.NO_SIGNAL))
            .with(Field.MODE, Mode.SPELLER)
            .with(
                    Field.PANEL,
                    new Panel(
                            "Menu",
                            List.of(new Choice("a", "<script>", ""), new Choice("b", "\"B\"", "left-fist", "on")),
                            1,
                            true,
                            false))
            .with(Field.TEXT, "HELLO")
            .with(
                    Field.CALIBRATION,
                    new CalibrationState(
                            CalibrationState.Phase.FIT_CHECK, "Hold still.", 0.25, 9, "idle", 1, 10, List.of(), true))
            .with(Field.PROFILES, new Profiles("../x", List.of("../x", "default"), true))
            .with(
                    Field.QUALITY,
                    new Quality(List.of("O1", "O2"), List.of(ElectrodeState.MAINS_HUM, ElectrodeState.GOOD)))
            .with(Field.BATTERY, 42)
            .with(Field.HELP, new Help(Help.Phase.DELIVERED, "c", "2026-12-20T05:30:00Z", 3))
            .with(Field.ALARM, new Alarm(Alarm.Reason.STUCK, "Look in."))
            .with(Field.TAKEN_OFF, true)
            .with(
                    Field.WEAR,
                    new WearState(
                            WearState.Phase.TRIAL,
                            "Go on.",
                            60,
                            12,
                            3,
                            true,
                            2,
                            300_000,
                            List.of(new WearState.Deed("a", "Light", "2026-12-20T05:30:00Z"))))
            .with(Field.ALARM_SECONDS, 90.0)
            .with(Field.HUB, true)
            .with(Field.HOME, "digest")
            .with(Field.LANGUAGE, "de")
            .with(Field.PRESENTED, false);

    @Test
    void readsEveryFieldAsItWroteIt() {
        assertThat(StationState.read(Json.parse(STATE.toJson().toString()))).isEqualTo(STATE);
    }

    @Test
    void aListenerHearsOnlyWhatHasChangedAndTheStatusLast() {
        List<Object> heard = new ArrayList<>();
        StationStatus ready = new StationStatus(StationStatus.State.READY, "");
        STATE.with(Field.STATUS, ready)
                .with(Field.MODE, Mode.MENU)
                .tell(
                        new StationListener() {
                            @Override
                            public void changed(StationState state, List<Field<?>> fields) {
                                heard.add(fields);
                            }

                            @Override
                            public void mode(Mode mode) {
                                heard.add(mode);
                            }

                            @Override
                            public void text(String text) {
                                heard.add(text);
                            }

                            @Override
                            public void status(StationStatus status) {
                                heard.add(status);
                            }
                        },
                        STATE);
        assertThat(heard).containsExactly(List.of(Field.MODE, Field.STATUS), Mode.MENU, ready);
    }

    @Test
    void anAlarmOrACallOfALaterVersionIsStillOne() {
        StationState later = StationState.read(
                Json.parse("{alarm: {on: true, reason: flood}, help: {open: true, state: escalated}}"));
        assertThat(later.get(Field.ALARM).isOn()).isTrue();
        assertThat(later.get(Field.HELP).isOpen()).isTrue();
    }

    @Property(tries = 200, seed = "1")
    void aDamagedStatusStillGivesAUsableState(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> junk = List.of("null", "1e999", "-7", "99", "\"../x\"", "[[],{},\"A B\"]", "{}", "true");
        JsonObject json = STATE.toJson();
        for (JsonObject part : List.of(
                json.getAsJsonObject("panel"),
                json.getAsJsonObject("calibration"),
                json.getAsJsonObject("help"),
                json)) {
            List<String> keys = List.copyOf(part.keySet());
            part.add(
                    keys.get(random.nextInt(keys.size())),
                    JsonParser.parseString(junk.get(random.nextInt(junk.size()))));
        }
        StationState state = StationState.read(json);
        assertThat(state.get(Field.INTENTS)).allMatch(Intents::isName);
        assertThat(state.get(Field.PANEL).highlighted())
                .isBetween(-1, state.get(Field.PANEL).choices().size() - 1);
        assertThat(state.get(Field.QUALITY).states())
                .hasSameSizeAs(state.get(Field.QUALITY).channels());
        assertThat(state.get(Field.CALIBRATION).progress()).isBetween(0.0, 1.0);
        assertThat(state.get(Field.ALARM_SECONDS)).isBetween(5.0, 3600.0);
    }
}
