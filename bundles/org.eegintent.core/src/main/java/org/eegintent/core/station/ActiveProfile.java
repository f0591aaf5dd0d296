// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.station;

import org.eegintent.core.calibration.Profile;
import org.eegintent.core.control.Cue;
import org.eegintent.core.text.Carer;

/** Whose profile the station runs with, and all that changes with it. Called under the engine's lock. */
final class ActiveProfile {
    private final Engine engine;
    private Setup setup;
    /** The profile and the model that the settings named when they were last followed. */
    private String named;

    private Profile profile;
    private Profiles listed;

    ActiveProfile(Engine engine, Setup setup) {
        this.engine = engine;
        this.setup = setup;
        named = setup.person();
        profile = setup.store().initial();
        listed = list();
    }

    Profile get() {
        return profile;
    }

    Profiles listed() {
        return listed;
    }

    void relist() {
        listed = list();
    }

    /** Loads the model, and goes on with a training that was interrupted. */
    void start() {
        loadModel();
        recover();
    }

    void configure(Setup next) {
        setup = next;
    }

    /** Settings that name another profile or model take effect once no calibration runs. */
    void followSettings() {
        if (!named.equals(setup.person()) && !engine.calibrator.state().isRunning()) {
            named = setup.person();
            open(setup.store().initial());
        }
    }

    void select(String name) {
        engine.calibrator.requireIdle();
        Profile next = setup.store().select(name);
        if (!next.name().equals(profile.name())) {
            open(next);
        }
    }

    void rollBack() {
        engine.calibrator.requireIdle();
        profile.rollBack();
        engine.learning.wear().outdate(Carer.text("station.rolled-back"));
        engine.calibrator.dismiss();
        loadModel();
        engine.controller.announce(Cue.of(engine.language().text("news.rolled-back"), Cue.Sound.ALERT));
    }

    private void open(Profile next) {
        if (!next.name().equals(profile.name())) {
            // What one person typed is not for the next to read.
            engine.controller.clearText();
        }
        profile = next;
        engine.learning.open(next);
        loadModel();
        engine.calibrator.open(next);
        recover();
    }

    private void recover() {
        if (engine.runsOwnSettings() && !engine.calibrator.state().isRunning()) {
            engine.calibrator.recover();
        }
    }

    private void loadModel() {
        relist();
        if (engine.runsOwnSettings()) {
            engine.household.open(profile.name(), setup.control().learnsWords());
            engine.models.load(profile);
        }
    }

    private Profiles list() {
        return new Profiles(profile.name(), setup.store().names(profile), profile.canRollBack());
    }
}
