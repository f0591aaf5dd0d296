// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.control;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.IntentKind;
import org.eegintent.core.Intents;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.headset.Tick;
import org.eegintent.core.home.Action;
import org.eegintent.core.home.Device;
import org.eegintent.core.home.Home;
import org.eegintent.core.home.Outcomes;
import org.eegintent.core.model.ModelCard;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.speller.OwnWords;
import org.eegintent.core.text.Carer;
import org.eegintent.core.text.Language;

/**
 * From ticks to commands, selections, text and robot steps. All time is the ticks' time, so a replay at full speed
 * behaves like a live signal. Use it from one thread at a time; the listener must not call back into it.
 */
public final class Controller {

    private final ControlListener listener;
    private final Arming arming;
    private final Repeats repeats = new Repeats();

    private final Tempo tempo = new Tempo();
    private final Outcomes outcomes = new Outcomes();

    private Home home = Home.NONE;
    private OwnWords ownWords = new OwnWords();
    private ControlSettings settings;
    private Dialogue dialogue;
    private Repertoire repertoire;
    private ArmingState known;
    private boolean presented = true;
    private boolean followsCues;
    private double wakeSeenAt = Double.NEGATIVE_INFINITY;
    private double now;

    public Controller(ControlSettings settings, boolean switchedOn, ControlListener listener) {
        this.settings = settings;
        this.listener = listener;
        arming = new Arming(settings.commandSeconds, settings.sleepSeconds);
        arming.setSwitchedOn(switchedOn);
        known = arming.state();
        dialogue = new Dialogue(settings, repeats, tempo, this::perform, listener);
        repertoire = new Repertoire(settings, null, List.of());
        use(repertoire);
        restoreTempo(0);
    }

    /** Changes to other settings. The text stays, and so does the mode unless they name another than before. */
    public void configure(ControlSettings next) {
        Dialogue before = dialogue;
        boolean resting = before.chooser.panel().resting();
        before.abandon();
        before.commands.release();
        if (settings.robot && before.screens.mode() == Mode.ROBOT) {
            listener.robot(RobotAction.STOP);
        }
        dialogue = new Dialogue(next, repeats, tempo, this::perform, listener);
        dialogue.screens.menu.setHome(home);
        dialogue.screens.quick.setOwnWords(ownWords);
        dialogue.setPresented(presented);
        dialogue.screens.setText(before.screens.text());
        if (next.mode == settings.mode) {
            dialogue.screens.resume(before.screens);
        }
        settings = next;
        arming.configure(next.commandSeconds, next.sleepSeconds);
        use(repertoire.with(next));
        if (resting) {
            dialogue.chooser.rest();
        }
        if (dialogue.screens.mode() != before.screens.mode()) {
            announce(Cue.of(dialogue.screens.title(), Cue.Sound.ALERT));
        }
        followArming();
    }

    /** Takes up the mode and the text of an earlier controller, in silence. Without a robot its mode is the menu. */
    public void restore(Mode mode, String text) {
        dialogue.screens.open(mode == Mode.ROBOT && !settings.robot ? Mode.MENU : mode);
        dialogue.screens.setText(text);
        start();
    }

    /** Says which intents can fire, and the card of their model if they have one. */
    public void setIntents(List<String> intents, @Nullable ModelCard card) {
        dialogue.abandon();
        use(new Repertoire(settings, card, intents));
    }

    /** Offers these rooms and devices, before the typed entries. A choice that is lit or under way stays as it was. */
    public void setHome(Home next) {
        home = next;
        dialogue.screens.menu.setHome(next);
        dialogue.chooser.refresh();
    }

    /** Tells the person what has become of their commands. The time is in seconds, on a monotonic clock. */
    public void followOutcomes(double clock) {
        outcomes.follow(home, clock, language())
                .forEach(outcome ->
                        announce(Cue.of(outcome.words(), outcome.done() ? Cue.Sound.NONE : Cue.Sound.ALERT)));
    }

    public void setOwnWords(OwnWords words) {
        ownWords = words;
        dialogue.screens.quick.setOwnWords(words);
        dialogue.chooser.refresh();
    }

    /** The time for each choice that has been found to fit the person. It is not in use while the settings give one. */
    public double tempoSeconds() {
        return tempo.seconds();
    }

    /** Starts from what {@link #tempoSeconds()} gave earlier; 0 for nothing. */
    public void restoreTempo(double seconds) {
        tempo.begin(repertoire.selectsBriefly(), seconds);
    }

    public Language language() {
        return settings.language();
    }

    /** Whether the ticks come and are good. */
    public boolean hasSignal() {
        return arming.hasSignal();
    }

    public void setSwitchedOn(boolean on) {
        arming.setSwitchedOn(on);
        followArming();
    }

    public void setCalibrating(boolean running) {
        setCalibrating(running, running);
    }

    /** @param guided whether the person is being fitted or cued. After that, while the model trains, they can call for help. */
    public void setCalibrating(boolean running, boolean guided) {
        followsCues = running && guided;
        arming.setCalibrating(running);
        followArming();
    }

    /** Bars all that the person's intents do, but for a call for help. A carer's tap still acts. */
    public void setHelpOnly(boolean only) {
        if (only != arming.isHelpOnly()) {
            arming.setHelpOnly(only);
            followArming();
            dialogue.chooser.rest();
        }
    }

    /** Whether a run of the select intent calls for help, which is the only way while nothing else acts. */
    public boolean repeatsCallForHelp() {
        return settings.helpRepeats > 0;
    }

    /** Says whether anything shows or speaks the choices to the person, which is assumed until then. */
    public void setPresented(boolean byAnything) {
        presented = byAnything;
        dialogue.setPresented(byAnything);
    }

    /** The ticks have stopped, or will come from a new decoder. */
    public void interrupt() {
        arming.interrupt();
        dialogue.commands.release();
        followArming();
    }

    public void setMode(Mode mode) {
        if (mode == Mode.ROBOT && !settings.robot) {
            throw new EegIntentException(Carer.text("control.no-robot"));
        }
        dialogue.screens.stay();
        if (mode != dialogue.screens.mode()) {
            dialogue.abandon();
            String name = dialogue.screens.open(mode);
            dialogue.chooser.restart();
            announce(Cue.of(name, Cue.Sound.ALERT));
        }
    }

    public void clearText() {
        boolean any = !dialogue.screens.text().isEmpty();
        dialogue.screens.clearText();
        if (dialogue.screens.mode() == Mode.SPELLER) {
            dialogue.abandon();
            dialogue.chooser.restart();
        }
        if (any) {
            announce(settings.cue("news.cleared", Cue.Sound.END));
        }
    }

    /** Takes the panel's choice with this id by hand. */
    public void choose(String id) {
        if (known == ArmingState.OFF || known == ArmingState.CALIBRATING) {
            throw new EegIntentException(
                    known == ArmingState.OFF ? Carer.text("control.disarmed") : Carer.text("control.calibrating"));
        }
        if (!dialogue.choose(id)) {
            throw new EegIntentException(Carer.text("control.not-on-offer"));
        }
    }

    /**
     * Asks a question, which is answered once. The select intent is the yes, and so is the intent whose command has just
     * led to it. It is a no at once if the person could not know of it, or is calling for help.
     */
    public void ask(String text, Consumer<Boolean> answer) {
        if (known == ArmingState.WAITING && presented && !arming.isHelpOnly()) {
            arming.wake();
            known = arming.state();
        }
        if (known == ArmingState.ARMED) {
            dialogue.ask(text, answer);
        } else {
            answer.accept(false);
        }
    }

    /** Takes back the question, if one is open or its yes has not been carried out yet. */
    public void withdrawQuestion() {
        if (dialogue.unsettled() != null) {
            dialogue.abandon();
        }
    }

    /** Tells the person something unless they sleep. The menu waits until it has been said. */
    public void announce(Cue cue) {
        if (!arming.isAsleep()) {
            insistOn(cue);
        }
    }

    /** As {@link #announce}, for what is worth waking the person. */
    public void insistOn(Cue cue) {
        dialogue.chooser.makeWayFor(cue, now);
        listener.cue(cue);
    }

    public void tick(Tick tick) {
        now = tick.time();
        Firing firing = arming.observe(tick);
        repeats.follow(tick, !arming.held().isEmpty());
        dialogue.follow(tick);
        followArming();
        if (firing != null) {
            fired(firing);
        }
        if (known == ArmingState.ARMED) {
            if (dialogue.isBusy()) {
                arming.keepOpen();
            }
            dialogue.proceed(tick, arming.held(), arming.heldSeconds());
        } else if (arming.isAsleep()) {
            repeats.outlasted();
        }
    }

    public ControlState state() {
        return new ControlState(
                arming.isSwitchedOn(),
                known,
                dialogue.screens.mode(),
                repertoire.select(),
                repertoire.wake(),
                dialogue.confirming(),
                dialogue.panel(),
                dialogue.screens.text(),
                repertoire.step());
    }

    /** The mode to come back to after a restart: not the menu that the person is only visiting from direct mode. */
    public Mode lastingMode() {
        return dialogue.screens.lastingMode();
    }

    /** Whether the eyes have been closed for long, even if something else bars the intents too. */
    public boolean isAsleep() {
        return arming.isAsleep();
    }

    /** What keeps the person from calling for help or from using the present mode, given a good signal. */
    public Obstacle obstacle() {
        if (known == ArmingState.OFF && (!settings.helpWhileOff || settings.helpRepeats == 0)) {
            return Obstacle.DISARMED;
        }
        double longest =
                Intents.EYES_CLOSED.equals(arming.held()) ? settings.stuckSeconds : Arming.LONGEST_EFFORT_SECONDS;
        if (arming.heldSeconds() > longest) {
            return Obstacle.STUCK;
        }
        if (known == ArmingState.CALIBRATING) {
            return settings.helpRepeats == 0 ? Obstacle.CALIBRATING : Obstacle.NONE;
        }
        return dialogue.isBlind() || !presented && settings.helpRepeats == 0 ? Obstacle.NO_PRESENTER : Obstacle.NONE;
    }

    /** What the carer should know about settings that do not fit the model; usually empty. */
    public String notice() {
        return repertoire.notice();
    }

    /** The home may have changed since the choice: a device that has left it is not commanded. */
    private void perform(Action action) {
        Optional<Device> device = home.find(action.device().id());
        if (device.isEmpty()
                || device.get().kind() != action.device().kind()
                || device.get().asks() && !action.device().asks()) {
            dialogue.refuse();
        } else {
            outcomes.await(action, home);
            listener.errand(action.errand());
        }
    }

    private void use(Repertoire next) {
        if (!next.select().equals(repertoire.select())) {
            tempo.begin(next.selectsBriefly(), 0);
        }
        tempo.setReaction(next.reactionSeconds());
        repertoire = next;
        arming.setWakeIntent(next.wake());
        arming.setTriggers(next.triggers());
        dialogue.setRepertoire(next);
    }

    private void fired(Firing firing) {
        if (followsCues || known == ArmingState.NO_SIGNAL || known == ArmingState.OFF && !settings.helpWhileOff) {
            return;
        }
        boolean selects = firing.intent().equals(repertoire.select());
        dialogue.count(firing, known == ArmingState.ARMED);
        if (known == ArmingState.ARMED) {
            dialogue.act(firing);
            return;
        }
        if (known == ArmingState.WAITING && wakes(firing)) {
            arming.admits(firing);
            if (!selects && repeats.isFirst()) {
                repeats.reset();
            }
            followArming();
            if (!selects || !repeats.hasCalled()) {
                return;
            }
        }
        if (selects && (known == ArmingState.ASLEEP || known == ArmingState.CALIBRATING && arming.isAsleep())) {
            dialogue.countInSilence(firing);
        } else if (selects) {
            // The chime tells when to let go, but a gesture that may have come by chance gets none.
            if (!repertoire.selectsBriefly()) {
                repeats.insist();
            }
            dialogue.onlyCount(firing);
        }
    }

    /** A brief gesture also happens by chance, so it takes a pair of them. */
    private boolean wakes(Firing firing) {
        if (arming.isHelpOnly() || !firing.intent().equals(repertoire.wake())) {
            return false;
        }
        boolean paired = now - wakeSeenAt <= Repeats.PAIR_SECONDS;
        wakeSeenAt = now;
        return paired || !IntentKind.of(firing.intent()).brief();
    }

    /** Begins at the first choice, unless a chance gesture could take it. */
    private void start() {
        dialogue.chooser.restart();
        if (repertoire.selectsBriefly()) {
            dialogue.chooser.rest();
        }
    }

    private void followArming() {
        ArmingState before = known;
        known = arming.state();
        if (known == before) {
            return;
        }
        if (known == ArmingState.ARMED) {
            // A question that a carer left open meanwhile is not for the person to answer.
            dialogue.abandon();
            if (before == ArmingState.WAITING) {
                dialogue.wake();
                listener.cue(settings.cue("ready", Cue.Sound.ACCEPT));
            } else if (before == ArmingState.ASLEEP) {
                // Whoever wakes in the night should not be read the menu.
                dialogue.chooser.rest();
            } else if (before != ArmingState.NO_SIGNAL) {
                start();
            }
            return;
        }
        // A step that a carer tapped may be under way even though intents did not act.
        if (settings.robot
                && (before == ArmingState.ARMED || known == ArmingState.OFF || known == ArmingState.CALIBRATING)) {
            listener.robot(RobotAction.STOP);
        }
        dialogue.abandon();
        if (before == ArmingState.ARMED && known == ArmingState.WAITING) {
            announce(settings.cue("waiting", Cue.Sound.END));
        }
    }
}
