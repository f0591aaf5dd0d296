// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.control.ControlListener;
import org.eegintent.core.control.Cue;
import org.eegintent.core.control.Selection;
import org.eegintent.core.decision.Firing;
import org.eegintent.core.home.Errand;
import org.eegintent.core.robot.RobotAction;

/** Passes what control does to the robot and the listeners, and keeps the last of each for the snapshot. */
final class Outputs implements ControlListener {
    @Nullable Firing lastCommand;

    @Nullable Selection lastSelection;

    @Nullable Errand lastErrand;
    /** A message that the person has sent without being told how that went; empty for none. */
    String unanswered = "";

    @Nullable Cue lastCue;

    long cues;

    private final Dispatch dispatch;
    private final Runnable helpCalled;
    private final Consumer<Firing> takenBack;
    private final Driving driving;

    Outputs(Dispatch dispatch, Runnable helpCalled, Consumer<Firing> takenBack, Driving driving) {
        this.driving = driving;
        this.takenBack = takenBack;
        this.dispatch = dispatch;
        this.helpCalled = helpCalled;
    }

    @Override
    public void command(Firing command) {
        lastCommand = command;
        dispatch.tell(listener -> listener.command(command));
    }

    @Override
    public void released(String intent) {
        dispatch.tell(listener -> listener.released(intent));
    }

    @Override
    public void selection(Selection selection) {
        if (selection.isHelp()) {
            helpCalled.run();
        }
        repeat(selection);
    }

    /** Passes on a selection that the person has not newly made. */
    void repeat(Selection selection) {
        lastSelection = selection;
        dispatch.tell(listener -> listener.selection(selection));
    }

    @Override
    public void errand(Errand errand) {
        lastErrand = errand;
        dispatch.tell(listener -> listener.errand(errand));
    }

    @Override
    public void message(String text) {
        unanswered = text;
        dispatch.tell(listener -> listener.message(text));
    }

    @Override
    public void takenBack(Firing chosenBy) {
        takenBack.accept(chosenBy);
    }

    @Override
    public void robot(RobotAction action) {
        driving.perform(action);
        dispatch.tell(listener -> listener.robot(action));
    }

    @Override
    public void cue(Cue cue) {
        lastCue = cue;
        cues++;
        long madeNanos = System.nanoTime();
        dispatch.tell(listener -> {
            if (System.nanoTime() - madeNanos <= cue.lifetime().toNanos()) {
                listener.cue(cue);
            }
        });
    }
}
