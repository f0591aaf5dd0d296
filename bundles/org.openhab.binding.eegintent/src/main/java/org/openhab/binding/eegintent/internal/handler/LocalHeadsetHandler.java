// SPDX-License-Identifier: EPL-2.0
package org.openhab.binding.eegintent.internal.handler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.EegIntentException;
import org.eegintent.core.Setting;
import org.eegintent.core.Settings;
import org.eegintent.core.calibration.ModelTrainer;
import org.eegintent.core.remote.Operation;
import org.eegintent.core.source.Source;
import org.eegintent.core.source.SourceContext;
import org.eegintent.core.source.catalog.Sources;
import org.eegintent.core.source.simulator.SimulatorSource;
import org.eegintent.core.station.Station;
import org.openhab.binding.eegintent.internal.Directory;
import org.openhab.binding.eegintent.internal.HouseSettings;
import org.openhab.binding.eegintent.internal.Texts;
import org.openhab.binding.eegintent.internal.UserData;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Thing;

/** A headset that is decoded on the hub. The Thing's type is the kind of its source. */
public final class LocalHeadsetHandler extends HeadsetHandler {
    private final Directory directory;
    private final UserData data;
    private final SourceContext context;
    private final ModelTrainer trainer;
    private final Object lock = new Object();

    private volatile String handoverFault = "";

    // Guarded by the lock.
    private @Nullable LocalRun run;
    private Runnable leave = () -> {};

    public LocalHeadsetHandler(
            Thing thing, Directory directory, UserData data, SourceContext context, ModelTrainer trainer) {
        super(thing);
        this.directory = directory;
        this.data = data;
        this.context = context;
        this.trainer = trainer;
    }

    @Override
    void begin(Session session) {
        synchronized (lock) {
            if (!session.isOpen()) {
                return;
            }
            // First, since it ends any stand-in that has the Thing's folder.
            leave = directory.attended().offer(getThing(), this);
            handoverFault = "";
            String from = new Settings(getConfig().getProperties()).text(Handover.SETTING, "");
            if (from.isEmpty()) {
                applyOrStandIn();
            } else {
                if (run == null) {
                    show(Status.TAKING_OVER);
                }
                scheduler.execute(() -> takeOver(session, from));
            }
        }
    }

    /** A status message if nothing could be taken over; otherwise empty. */
    String handoverFault() {
        return handoverFault;
    }

    @Override
    void stop() {
        synchronized (lock) {
            LocalRun ending = run;
            run = null;
            if (ending != null) {
                showStopped(ending.end(scheduler));
            }
            leave.run();
        }
    }

    @Override
    public CompletableFuture<String> perform(Operation operation, String argument) {
        try {
            operation.applyTo(directory.stations().require(getThing()), argument);
            return CompletableFuture.completedFuture("");
        } catch (EegIntentException e) {
            return CompletableFuture.completedFuture(e.getMessage());
        }
    }

    @Override
    public CompletableFuture<Boolean> ask(String question) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        Station station =
                directory.stations().find(getThing().getUID().getAsString()).orElse(null);
        if (station == null) {
            answer.complete(false);
        } else {
            Runnable withdraw = station.ask(question, answer::complete);
            answer.whenComplete((yes, cancelled) -> withdraw.run());
        }
        return answer;
    }

    /** The copying is done while the headset runs on, and one that fails does not stop it. */
    private void takeOver(Session session, String from) {
        try (Handover handover = new Handover(data, getThing().getUID(), from)) {
            synchronized (lock) {
                if (!session.isOpen()) {
                    return;
                }
                if (handover.hasCalibrations()) {
                    endRun();
                }
                handover.moveIn();
                // The Thing's own, not the copy of openHAB 5: the pick lists must find the values there to allow them.
                Configuration configuration = getThing().getConfiguration();
                handover.settings(
                                configuration.getProperties(),
                                directory.stations().find(from).isPresent())
                        .forEach(configuration::put);
                configuration.remove(Handover.SETTING);
                updateConfiguration(configuration);
            }
        } catch (RuntimeException e) {
            handoverFault = Texts.status("@text/status.not-taken-over", String.valueOf(e.getMessage()));
        }
        synchronized (lock) {
            if (session.isOpen()) {
                applyOrStandIn();
            }
        }
    }

    private void applyOrStandIn() {
        try {
            apply();
            SavedSettings.save(folder(), getConfig().getProperties());
        } catch (EegIntentException e) {
            standIn(e.getMessage());
        }
    }

    private void apply() {
        Thing headset = getThing();
        String type = headset.getThingTypeUID().getId();
        List<String> paths = new ArrayList<>(Sources.describe(type).names(Setting.Type.PATH));
        paths.add("model");
        Map<String, Object> parameters = data.parameters(headset, paths.toArray(String[]::new));
        Publishing.defaultRobotTopic(parameters, headset);
        HouseSettings.settleMode(parameters);
        Settings settings = new Settings(parameters);
        Source source;
        try {
            source = Sources.create(type, settings, context);
        } catch (EegIntentException e) {
            // A station on any other source throws this one's faults together with its own.
            build(SimulatorSource.from(Settings.none()), settings, new Publishing(settings, headset, directory))
                    .close();
            throw e;
        }
        Map<String, String> sourceSettings = settings.read();
        Publishing publishing = new Publishing(settings, headset, directory);
        LocalRun current = run;
        if (current != null && current.suits(sourceSettings)) {
            current.configure(settings, publishing);
        } else {
            endRun();
            startRun(build(source, settings, publishing), sourceSettings, publishing);
        }
    }

    private void standIn(String fault) {
        endRun();
        Thing headset = getThing();
        Publishing publishing = new Publishing(new Settings(getConfig().getProperties()), headset, directory);
        try {
            startRun(Station.standIn(headset.getUID().getAsString(), folder(), fault), null, publishing);
        } catch (EegIntentException e) {
            // Not even the folder can be used, so the alarm is left to StoppedHeadsets.
            leave.run();
            show(Status.misconfigured(fault));
        }
    }

    private Station build(Source source, Settings settings, Publishing publishing) {
        return new Station(getThing().getUID().getAsString(), source, folder(), trainer, settings, publishing.robot());
    }

    private void startRun(Station station, @Nullable Map<String, String> sourceSettings, Publishing publishing) {
        LocalRun next = new LocalRun(this, directory, folder(), station, sourceSettings, publishing);
        run = next;
        next.begin(HouseSettings.from(new Settings(getConfig().getProperties())));
    }

    private void endRun() {
        LocalRun ending = run;
        run = null;
        if (ending != null) {
            ending.end(scheduler);
        }
    }

    private Path folder() {
        return data.of(getThing().getUID());
    }
}
