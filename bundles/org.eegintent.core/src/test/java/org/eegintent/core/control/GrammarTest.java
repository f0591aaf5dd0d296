// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eegintent.core.Intents;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Tick;
import org.junit.jupiter.api.Test;

/** Yes, no, cancel and help, in every place where they are needed. */
class GrammarTest {
    private static final String EYES = Intents.EYES_CLOSED;
    private static final String BLINK = Intents.LONG_BLINK;
    private static final Map<String, ?> MENU =
            Map.of("controlMode", "menu", "menu", "Heater, Light, Door > Open", "confirm", "Door");

    @Test
    void withoutAPresenterNoEntryIsChosenAndRepeatsCallForHelp() {
        Person person = Person.withEyes(MENU);
        person.waitFor("Heater");
        person.controller.setPresented(false);
        repeat(person, 5, 1);
        assertThat(person.heard).containsExactly("selection help");
        assertThat(person.controller.obstacle()).isEqualTo(Obstacle.NO_PRESENTER);
    }

    @Test
    void aMenuThatRestsForATrainingNeedsNoPresenter() {
        Person person = Person.withEyes(MENU);
        person.waitFor("Heater");
        person.controller.setCalibrating(true, false);
        person.controller.setPresented(false);
        person.idle(1);
        assertThat(person.controller.obstacle()).isEqualTo(Obstacle.NONE);

        person.controller.setCalibrating(false);
        person.idle(1);
        assertThat(person.controller.obstacle()).isEqualTo(Obstacle.NO_PRESENTER);
    }

    @Test
    void aChoiceIsDroppedWhenItsPresenterGoesBeforeItIsCarriedOut() {
        Person person = Person.withEyes(MENU);
        person.waitFor("Heater");
        person.idle(1);
        person.fire(EYES);
        person.controller.setPresented(false);
        person.idle(5);
        assertThat(person.heard).isEmpty();
    }

    @Test
    void fromARestingMenuRepeatsCallForHelpAndChooseNothing() {
        for (double open = 0; open <= 3; open += 0.5) {
            Person person = Person.withEyes(MENU);
            person.idle(200);
            repeat(person, 4, open);
            assertThat(person.heard).as("%s s apart", open).containsExactly("selection help");
            assertThat(person.said())
                    .containsSubsequence("Menu", "2 more for help", "Once more for help", "Calling for help");
        }
    }

    @Test
    void quickFirstChoicesInTheSpellerAreNoCallForHelp() {
        Person person = Person.withEyes(Map.of("controlMode", "speller"));
        for (int i = 0; i < 3; i++) {
            person.choose("ABCDEFGHI", "ABC", "A");
        }
        assertThat(person.state().text()).isEqualTo("AAA");
        assertThat(person.heard).isEmpty();
    }

    @Test
    void theWayToHelpSendsNoCriticalCommandAtAnyPaceOrLength() {
        for (int times = 3; times <= 9; times++) {
            for (double open = 0; open <= 7; open++) {
                Person person = Person.withEyes(Map.of("confirm", EYES));
                repeat(person, times, open);
                person.idle(60);
                assertThat(person.heard("command"))
                        .as("%d times, %s s apart", times, open)
                        .isEmpty();
                assertThat(person.heard("selection")).hasSize(times / 4);
            }
        }
    }

    @Test
    void aCriticalSelectIntentGoesOutOnceItsYesCannotBeACallForHelp() {
        Person person = Person.withEyes(Map.of("confirm", EYES));
        repeat(person, 2, 1);
        assertThat(person.heard).isEmpty();
        person.settle();
        assertThat(person.heard).containsExactly("command " + EYES, "released " + EYES);
        assertThat(person.said())
                .containsExactly(
                        "Eyes closed: are you sure? Close your eyes for yes, or wait for no.", "Yes", "Confirmed");
    }

    @Test
    void withTwoRepeatsForHelpAQuestionWaitsUntilItsYesIsNoRepeat() {
        Person person = Person.withEyes(Map.of("confirm", EYES, "helpRepeats", 2));
        person.closeEyes();
        person.choose("yes");
        person.settle();
        assertThat(person.heard).containsExactly("command " + EYES, "released " + EYES);
    }

    @Test
    void theWayToHelpNeverMovesTheRobot() {
        for (List<String> intents : List.of(Intents.STANDARD, List.of(EYES))) {
            Person person = new Person(Map.of("controlMode", "robot"), intents);
            person.idle(2);
            repeat(person, 4, 2);
            person.idle(60);
            assertThat(person.heard).containsExactly("robot stop", "selection help");
        }
    }

    @Test
    void keepingTheEyesClosedCancelsAnAppliancesQuestion() {
        for (String mode : List.of("direct", "menu")) {
            Person person = Person.withEyes(Map.of("controlMode", mode));
            List<Boolean> answers = new ArrayList<>();
            person.controller.ask("Switch Heater on?", answers::add);
            person.idle(1);
            person.act(EYES, 8);
            person.settle();
            assertThat(answers).containsExactly(false);
            assertThat(person.said()).contains("Cancelled").doesNotContain("Confirmed");
            assertThat(person.state().mode().id()).isEqualTo(mode);
        }
    }

    @Test
    void keepingTheEyesClosedTakesBackALetterAndASubMenuToo() {
        Person person = Person.withEyes(MENU);
        person.waitFor("Door > ");
        person.idle(1);
        person.act(EYES, 8);
        assertThat(person.state().panel().title()).isEqualTo("Menu");
        person.choose("speller", "ABCDEFGHI", "DEF");
        person.waitFor("E");
        person.idle(1);
        person.act(EYES, 8);
        person.choose("F");
        assertThat(person.state().text()).isEqualTo("F");
    }

    @Test
    void aQuestionThatNobodyCouldHearIsANoUnlessThePersonsOwnCommandLedToIt() {
        Person person = Person.withEyes(Map.of());
        person.controller.setPresented(false);
        List<Boolean> answers = new ArrayList<>();
        person.controller.ask("Open the door?", answers::add);
        person.closeEyes();
        person.controller.ask("Switch Heater on?", answers::add);
        person.closeEyes();
        person.settle();
        assertThat(answers).containsExactly(false, true);
    }

    @Test
    void aWithdrawnQuestionIsNotCalledConfirmed() {
        Person person = Person.withEyes(Map.of());
        List<Boolean> answers = new ArrayList<>();
        person.controller.ask("Switch Heater on?", answers::add);
        person.closeEyes();
        person.controller.withdrawQuestion();
        person.settle();
        assertThat(answers).containsExactly(false);
        assertThat(person.said()).endsWith("Yes", "Cancelled");
    }

    @Test
    void fromDirectModeThePersonVisitsTheMenuAndGetsDirectModeBack() {
        Person person = Person.withEyes(Map.of("menu", "Light"));
        person.act(EYES, 8);
        assertThat(person.controller.lastingMode()).isEqualTo(Mode.DIRECT);
        person.choose("Light");
        person.idle(100);
        assertThat(person.heard("selection")).containsExactly("Light");
        assertThat(person.state().mode()).isEqualTo(Mode.DIRECT);

        person.act(EYES, 60);
        person.idle(5);
        assertThat(person.state().mode()).as("after a nap").isEqualTo(Mode.DIRECT);
    }

    @Test
    void aHomeThatIsSetUpForTheMenuStaysThere() {
        Person person = Person.withEyes(MENU);
        person.controller.setMode(Mode.DIRECT);
        person.act(EYES, 8);
        person.idle(200);
        assertThat(person.controller.lastingMode()).isEqualTo(Mode.MENU);
    }

    @Test
    void aChoiceThatIsDroppedIsCalledCancelled() {
        List<Consumer<Person>> faults = List.of(
                person -> person.play(Person.HOP, false, EYES),
                person -> person.controller.interrupt(),
                person -> person.controller.setSwitchedOn(false),
                person -> person.controller.setMode(Mode.SPELLER),
                person -> person.configure(MENU));
        for (Consumer<Person> fault : faults) {
            Person person = Person.withEyes(MENU);
            person.waitFor("Light");
            person.idle(1);
            person.fire(EYES);
            fault.accept(person);
            person.idle(1);
            assertThat(person.heard("selection")).isEmpty();
            assertThat(person.said()).containsSubsequence("Light", "Light", "Cancelled");
        }
    }

    @Test
    void newSettingsKeepTheTextAndTheMode() {
        Person person = Person.withEyes(MENU);
        person.choose("speller", "ABCDEFGHI", "GHI", "H");
        person.configure(Map.of("controlMode", "menu", "scanSeconds", 5));
        assertThat(person.state().text()).isEqualTo("H");
        assertThat(person.state().mode()).isEqualTo(Mode.SPELLER);
        person.configure(Map.of("controlMode", "direct"));
        assertThat(person.state().mode()).isEqualTo(Mode.DIRECT);
    }

    @Test
    void oneLongBlinkSelectsInARunningMenuButOnlyAPairWakesIt() {
        Person person = new Person(MENU, List.of(BLINK));
        for (int i = 0; i < 10; i++) {
            blink(person);
            person.idle(6);
        }
        assertThat(person.cues).isEmpty();
        blink(person);
        blink(person);
        person.waitFor("Light");
        person.idle(0.5);
        blink(person);
        assertThat(person.heard).containsExactly("selection Light");
    }

    @Test
    void fourLongBlinksCallForHelpAndAPairLeadsFromDirectModeToTheMenu() {
        Person resting = new Person(MENU, List.of(BLINK));
        IntStream.range(0, 4).forEach(i -> blink(resting));
        assertThat(resting.heard).containsExactly("selection help");

        Person direct = new Person(Map.of(), List.of(BLINK));
        blink(direct);
        blink(direct);
        assertThat(direct.state().mode()).isEqualTo(Mode.MENU);
    }

    @Test
    void aSlowCallerWhoKeepsTakingTheSameEntryGetsHelp() {
        Person person = Person.withEyes(MENU);
        person.idle(200);
        repeat(person, 5, 5);
        assertThat(person.heard).containsExactly("selection Heater", "selection Heater", "selection help");
    }

    @Test
    void withNothingToAskItOnlyItsOwnRepeatConfirmsAnIntent() {
        Person person = new Person(Map.of("confirm", "Left Fist"), List.of(EYES, Intents.LEFT_FIST));
        person.controller.setPresented(false);
        person.act(Intents.LEFT_FIST, 0);
        person.closeEyes();
        person.settle();
        assertThat(person.heard("command")).containsExactly(EYES);
    }

    private static void repeat(Person person, int times, double openSeconds) {
        for (int i = 0; i < times; i++) {
            person.closeEyes();
            person.idle(openSeconds);
        }
    }

    private static void blink(Person person) {
        person.idle(1.25);
        person.time += Person.HOP;
        person.controller.tick(new Tick(
                person.time, true, Map.of(BLINK, 0.99), 0, BLINK, new Firing(BLINK, 0.99, person.time, person.time)));
        person.idle(0.5);
    }
}
