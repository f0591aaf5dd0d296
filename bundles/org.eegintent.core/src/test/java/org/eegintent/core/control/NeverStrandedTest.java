// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eegintent.core.Intents;
import org.eegintent.core.Settings;
import org.eegintent.core.care.Alarm;
import org.junit.jupiter.api.Test;

/** Random lives at the bedside. {@link Bedside} checks all along that nothing listed goes out unconfirmed, or blind. */
class NeverStrandedTest {
    private static final String EYES = Intents.EYES_CLOSED;
    private static final Set<String> LISTED = Set.of("Heater", "Open", Bedside.QUESTION, "Left fist");
    private static final int LIVES = 1500;

    /** One set-up, and what happens in it. */
    private static final class Life {
        final Random random;
        final List<String> intents;
        final Map<String, Object> settings = new HashMap<>();
        final Set<String> listed = new HashSet<>(LISTED);
        final Bedside bed;

        Life(int seed) {
            random = new Random(new Random(seed).nextLong());
            intents = random.nextBoolean() ? Intents.STANDARD : List.of(EYES);
            boolean criticalSelect = random.nextBoolean();
            settings.put(
                    "menu", random.nextBoolean() ? "Heater, Light, Door > Open" : "Door > Front > Open, Light, Heater");
            settings.put("confirm", "Heater, Door, left-fist" + (criticalSelect ? ", " + EYES : ""));
            settings.put("controlMode", Mode.values()[random.nextInt(4)].id());
            settings.put("wakeIntent", List.of("", "", EYES, Intents.BOTH_FEET).get(random.nextInt(4)));
            settings.put("undoSeconds", List.of(8, 8, 0, 5).get(random.nextInt(4)));
            settings.put("scanSeconds", List.of(3, "", "", 6).get(random.nextInt(4)));
            settings.put("helpRepeats", List.of(4, 4, 3, 2).get(random.nextInt(4)));
            if (criticalSelect) {
                listed.add("Eyes closed");
            }
            bed = new Bedside(settings, intents, listed);
            bed.idle(2);
            for (int left = random.nextInt(40); left > 0; left--) {
                if (random.nextInt(4) == 0) {
                    world();
                } else {
                    person();
                }
            }
        }

        private void person() {
            switch (random.nextInt(14)) {
                case 0 -> bed.miss();
                case 1 -> bed.keep(intents.get(random.nextInt(intents.size())), 2 + 2 * random.nextDouble());
                case 2 -> bed.keep(EYES, 10 + 60 * random.nextDouble());
                case 3 -> bed.idle(100 * random.nextDouble());
                case 4, 5, 6 -> pursue();
                case 7 -> {
                    String intent = intents.get(random.nextInt(intents.size()));
                    bed.keep(intent, 3);
                    bed.idle(3);
                    bed.keep(intent, 3);
                }
                default -> bed.select(2 * random.nextDouble());
            }
            bed.idle(12 * Math.pow(random.nextDouble(), 2));
        }

        /** Heads for a critical entry and its yes, sometimes too late, and leaves off at any step. */
        private void pursue() {
            for (int steps = 1 + random.nextInt(6); steps > 0; steps--) {
                for (double end = bed.time + 30;
                        bed.time < end && !isWanted(bed.controller.state().panel()); ) {
                    bed.idle(Bedside.HOP);
                }
                bed.idle(0.5 + 3 * Math.pow(random.nextDouble(), 3));
                bed.select(0.5);
                bed.idle(3);
            }
        }

        private static boolean isWanted(Panel panel) {
            return panel.resting()
                    || panel.current()
                            .filter(choice -> choice.id().matches("Heater|Door.*|yes|ahead"))
                            .isPresent();
        }

        private void world() {
            switch (random.nextInt(10)) {
                case 0 -> bed.signal = random.nextBoolean();
                case 1 -> {
                    bed.signal = false;
                    bed.idle(Bedside.HOP);
                    bed.signal = true;
                }
                case 2 -> bed.reconnect();
                case 3 -> bed.controller.setPresented(bed.presented = random.nextBoolean());
                case 4 -> bed.controller.setSwitchedOn(random.nextInt(3) > 0);
                case 5 -> {
                    int stage = random.nextInt(3);
                    bed.calibrating = stage == 0;
                    boolean training = stage == 1 && random.nextBoolean();
                    bed.controller.setCalibrating(bed.calibrating || training, bed.calibrating);
                }
                case 6 -> bed.controller.setMode(Mode.values()[random.nextInt(4)]);
                case 7 -> bed.controller.configure(new ControlSettings(new Settings(settings), true));
                default -> bed.ask();
            }
        }

        boolean canCall() {
            return bed.signal && !bed.calibrating && bed.controller.state().switchedOn();
        }

        @Override
        public String toString() {
            return settings + " " + intents + " "
                    + bed.said.subList(Math.max(0, bed.said.size() - 30), bed.said.size());
        }
    }

    @Test
    void helpComesWithinAMinuteAndSendsNothingGraveOnTheWayOrElseTheAlarmIsOn() {
        int called = 0;
        int alarms = 0;
        for (int seed = 0; seed < LIVES; seed++) {
            Life life = new Life(seed);
            if (life.canCall()) {
                callForHelp(life, "seed " + seed);
                called++;
            } else if (!life.bed.calibrating) {
                life.bed.idle(Bedside.ALARM_SECONDS + 1);
                assertThat(life.bed.watchdog.alarm().isOn())
                        .as("seed %d: %s", seed, life)
                        .isTrue();
                alarms++;
            }
        }
        assertThat(called).isGreaterThan(LIVES / 2);
        assertThat(alarms).isGreaterThan(LIVES / 10);
    }

    @Test
    void listedCommandsDoGoOutInTheseLivesSoTheirCheckCanFail() {
        Set<String> sent = new HashSet<>();
        IntStream.range(0, LIVES / 3).forEach(seed -> sent.addAll(new Life(seed).bed.out));
        assertThat(sent).containsAll(LISTED).contains("Eyes closed", "robot", "Light", Selection.HELP);
    }

    @Test
    void anIntentThatNeverEndsRaisesTheAlarm() {
        for (int seed = 0; seed < 100; seed++) {
            Life life = new Life(seed);
            if (life.canCall()) {
                life.bed.keep(EYES, 300 + Bedside.ALARM_SECONDS + 10);
                assertThat(life.bed.watchdog.alarm().reason())
                        .as("seed %d: %s", seed, life)
                        .isEqualTo(Alarm.Reason.STUCK);
            }
        }
    }

    @Test
    void keepingTheEyesClosedSendsNothingGraveAndLeadsToTheMenuWhereNothingScans() {
        for (int seed = 0; seed < LIVES / 3; seed++) {
            Life life = new Life(seed);
            Bedside bed = life.bed;
            bed.idle(40);
            boolean armed = bed.controller.state().arming() == ArmingState.ARMED;
            boolean scanning = bed.controller.state().panel().scanning();
            boolean asking = !bed.controller.state().confirming().isEmpty();
            bed.out.clear();
            bed.keep(EYES, 14);
            bed.idle(5);
            if (armed && !scanning && !asking && bed.presented) {
                assertThat(bed.controller.state().mode())
                        .as("seed %d: %s", seed, life)
                        .isEqualTo(Mode.MENU);
            }
            bed.idle(40);
            assertThat(bed.out)
                    .as("seed %d: %s", seed, life)
                    .doesNotContainAnyElementsOf(life.listed)
                    .doesNotContain("robot");
        }
    }

    /** As taught, and with no regard for what is said: close, open at the chime, count to three, or to ten if none came. */
    private static void callForHelp(Life life, String name) {
        Bedside bed = life.bed;
        double start = bed.time;
        bed.out.clear();
        bed.idle(3);
        int missed = life.random.nextInt(8);
        int before = -1;
        for (int attempt = 0; !bed.out.contains(Selection.HELP) && bed.time - start < 90; attempt++) {
            if (attempt == missed && attempt > 0) {
                bed.miss();
            }
            boolean chimed = bed.select(0.25 + life.random.nextDouble());
            before = before < 0 ? bed.out.size() : before;
            if (!bed.out.contains(Selection.HELP)) {
                bed.idle(chimed ? 2.5 + 1.5 * life.random.nextDouble() : 10);
            }
        }
        assertThat(bed.time - start).as("%s: %s", name, life).isLessThanOrEqualTo(60);
        bed.idle(60);
        // What the person had agreed to before may still go out until the first repeat.
        assertThat(bed.out.subList(Math.max(0, before), bed.out.size()))
                .as("%s: %s", name, life)
                .doesNotContainAnyElementsOf(life.listed)
                .doesNotContain("robot");
    }
}
