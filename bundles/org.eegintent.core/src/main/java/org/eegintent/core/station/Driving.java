// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.robot.Robot;
import org.eegintent.core.robot.RobotAction;
import org.eegintent.core.robot.RobotSettings;
import org.eegintent.core.robot.Room;
import org.eegintent.core.text.Language;

/** The station's robot: a real one, a simulated one in its room, or none. Called under the engine's lock. */
final class Driving {
    private final Executor owner;
    private final Supplier<Language> language;
    private RobotSettings settings;
    private @Nullable Robot robot;
    private @Nullable Room room;
    private String problem = "";

    /** @param owner runs the robot's reports under the engine's lock */
    Driving(RobotSettings settings, Executor owner, Supplier<Language> language) {
        this.settings = settings;
        this.owner = owner;
        this.language = language;
    }

    boolean exists() {
        return settings.exists();
    }

    /** Null unless the robot is simulated. */
    @Nullable Room room() {
        return room;
    }

    /** What is wrong with the real robot; empty if nothing is. */
    String problem() {
        return problem;
    }

    void resetRoom() {
        room = settings.isSimulated() ? Room.start(language.get()) : null;
    }

    void connect() {
        RobotSettings current = settings;
        current.connect(told -> owner.execute(() -> problem = current == settings ? told : problem))
                .ifPresent(connected -> robot = connected);
    }

    /** Takes other settings, without connecting. Returns what {@link #release} does. */
    Runnable configure(RobotSettings next) {
        settings = next;
        problem = "";
        if (room == null || !next.isSimulated()) {
            resetRoom();
        }
        return release();
    }

    /** Lets go of the real robot, and returns its closing, which waits and so must run outside the lock. */
    Runnable release() {
        Robot retired = robot;
        robot = null;
        return retired == null ? () -> {} : retired::close;
    }

    void perform(RobotAction action) {
        Robot real = robot;
        if (real != null) {
            real.perform(action);
        }
        Room simulated = room;
        if (simulated != null) {
            room = simulated.after(action, language.get());
        }
    }
}
