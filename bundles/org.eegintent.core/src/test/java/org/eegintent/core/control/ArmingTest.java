// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eegintent.core.Intents;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.model.IntentSpec;
import org.eegintent.core.model.Trigger;
import org.junit.jupiter.api.Test;

class ArmingTest {
    private static final String EYES = Intents.EYES_CLOSED;
    private static final String FIST = Intents.LEFT_FIST;

    @Test
    void byDefaultAnIntentIsACommandAndItsEndARelease() {
        Person person = Person.withEyes(Map.of());
        person.closeEyes();
        assertThat(person.heard).containsExactly("command " + EYES, "released " + EYES);
    }

    @Test
    void theWakeIntentOpensAWindowThatClosesAgain() {
        Person person = new Person(Map.of("wakeIntent", EYES), List.of(EYES, FIST));
        person.act(FIST, 0);
        person.closeEyes();
        assertThat(person.heard("command")).isEmpty();
        person.idle(14);
        person.act(FIST, 0);
        person.idle(16);
        person.act(FIST, 0);
        assertThat(person.heard("command")).containsExactly(FIST);
        assertThat(person.state().arming()).isEqualTo(ArmingState.WAITING);
    }

    @Test
    void aWakeIntentThatTheModelLacksLocksNobodyOut() {
        Person person = Person.withEyes(Map.of("wakeIntent", "jaw-clench", "confirm", "lft-fist"));
        person.closeEyes();
        assertThat(person.state().arming()).isEqualTo(ArmingState.ARMED);
        assertThat(person.controller.notice()).contains("no jaw-clench, so eyes-closed wakes", "lft-fist");
    }

    @Test
    void aBadSignalDisarmsUntilItEndsOrUntilTheWakeIntent() {
        Person plain = Person.withEyes(Map.of());
        Person waking = Person.withEyes(Map.of("wakeIntent", EYES));
        waking.closeEyes();
        for (Person person : List.of(plain, waking)) {
            person.badSignal(1);
            assertThat(person.state().arming()).isEqualTo(ArmingState.NO_SIGNAL);
            assertThat(person.heard).containsExactly("robot stop");
            person.idle(1);
        }
        assertThat(plain.state().arming()).isEqualTo(ArmingState.ARMED);
        assertThat(waking.state().arming()).isEqualTo(ArmingState.WAITING);
    }

    @Test
    void longClosedEyesAreSleepAndABriefOpeningDoesNotEndIt() {
        Person person = Person.withEyes(Map.of());
        person.controller.setPresented(false);
        person.act(EYES, 20);
        assertThat(person.state().arming()).isEqualTo(ArmingState.ARMED);
        person.act(EYES, 40);
        assertThat(person.state().arming()).isEqualTo(ArmingState.ASLEEP);
        person.closeEyes();
        assertThat(person.heard("command")).hasSize(2);
        person.idle(3);
        person.closeEyes();
        assertThat(person.heard("command")).hasSize(3);
    }

    @Test
    void sleepLastsThroughAReconnection() {
        Person person = Person.withEyes(Map.of());
        person.fire(EYES);
        person.play(40, true, EYES);
        person.controller.interrupt();
        person.controller.tick(new Tick(person.time += 2, true, Map.of(), 0, null, null));
        person.fire(EYES);
        assertThat(person.state().arming()).isEqualTo(ArmingState.ASLEEP);
        assertThat(person.heard("command")).hasSize(1);
    }

    @Test
    void aFaintIntentHeldThroughAReconnectionCommandsOnce() {
        Person person = new Person(Map.of(), List.of(FIST));
        person.controller.setIntents(
                List.of(FIST),
                person.card.withIntents(List.of(new IntentSpec(FIST, true, new Trigger(0.27, 1, 0.2, 1, 200), null))));
        person.fire(FIST);
        person.controller.interrupt();
        for (int i = 0; i < 12; i++) {
            person.controller.tick(new Tick(person.time += Person.HOP, true, Map.of(FIST, 0.4), i / 12.0, null, null));
        }
        person.controller.tick(new Tick(
                person.time, true, Map.of(FIST, 0.4), 0, FIST, new Firing(FIST, 0.4, person.time, person.time - 3)));
        assertThat(person.heard("command")).hasSize(1);
        person.idle(2);
        person.fire(FIST);
        assertThat(person.heard("command")).hasSize(2);
    }

    @Test
    void aCriticalIntentMustComeTwiceInARowAndInTime() {
        Person person = new Person(Map.of("confirm", FIST), List.of(EYES, FIST, Intents.BOTH_FEET));
        person.act(FIST, 0);
        assertThat(person.state().confirming()).isEqualTo(FIST);
        person.idle(15);
        person.act(FIST, 0);
        person.act(Intents.BOTH_FEET, 0);
        person.act(FIST, 0);
        person.badSignal(1);
        person.act(FIST, 0);
        assertThat(person.heard("command")).containsExactly(Intents.BOTH_FEET);
        person.act(FIST, 0);
        assertThat(person.heard("command")).containsExactly(Intents.BOTH_FEET, FIST);
    }

    @Test
    void aQuestionIsAnsweredOnceAndOnlyTheIntentIsAYes() {
        Person person = new Person(Map.of(), List.of(EYES, FIST));
        List<Boolean> answers = new ArrayList<>();
        List<Runnable> replies = List.of(
                () -> {
                    person.closeEyes();
                    person.settle();
                },
                () -> person.act(FIST, 0),
                () -> person.idle(16),
                () -> person.badSignal(1),
                () -> person.idle(1));
        for (Runnable reply : replies) {
            person.controller.ask("Unlock the door?", answers::add);
            reply.run();
        }
        assertThat(answers).containsExactly(true, false, false, false, false);
        assertThat(person.heard("command")).isEmpty();
    }

    @Test
    void repeatsCallForHelpWhileTheSwitchIsOffOnlyIfThatIsSet() {
        for (boolean allowed : List.of(false, true)) {
            Person person = Person.withEyes(Map.of("helpWhileOff", allowed));
            person.controller.setSwitchedOn(false);
            IntStream.range(0, 4).forEach(i -> person.closeEyes());
            assertThat(person.heard("selection")).hasSize(allowed ? 1 : 0);
            assertThat(person.heard("command")).isEmpty();
        }
    }

    @Test
    void aSleeperIsNotTalkedToWhileACalibrationTrains() {
        Person person = Person.withEyes(Map.of());
        person.controller.setCalibrating(true, false);
        person.act(Intents.EYES_CLOSED, 60);
        person.cues.clear();

        person.closeEyes();

        assertThat(person.controller.isAsleep()).isTrue();
        assertThat(person.cues).isEmpty();
    }

    @Test
    void unhurriedCommandsAreNoCallForHelp() {
        Person person = Person.withEyes(Map.of());
        for (int i = 0; i < 8; i++) {
            person.closeEyes();
            person.idle(10);
        }
        assertThat(person.heard("selection")).isEmpty();
    }
}
