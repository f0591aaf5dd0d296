// SPDX-License-Identifier: EPL-2.0
package org.eegintent.core.source.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eegintent.core.Intents;
import org.eegintent.core.signal.Block;
import org.eegintent.core.signal.Site;
import org.eegintent.core.signal.StreamInfo;

/**
 * Seeded, simulated EEG: a 1/f background, alpha that swells when the eyes close, mu and beta rhythms that drop over
 * the hemisphere opposite an imagined hand, blinks, a clenched jaw and mains hum. Its intents are far clearer than any person's.
 */
public final class SimulatedBrain {
    /** A burst of muscle noise at the temples. */
    public static final String JAW_CLENCH = Intents.JAW_CLENCH;
    /** Quick, repeated blinks, to try an intent of the user's own. */
    public static final String DOUBLE_BLINK = "double-blink";

    public static final List<String> CHANNELS = List.of("Fp1 Fp2 FC3 FC4 T7 C3 Cz C4 T8 CP3 CP4 Pz O1 O2".split(" "));
    public static final int RATE_HZ = 128;

    private static final double[] BACKGROUND_CORNERS_HZ = {0.3, 1.5, 7, 30};
    private static final double BACKGROUND_MICROVOLTS = 3;
    private static final double HUM_MICROVOLTS = 4;
    private static final double SECONDS_BETWEEN_BLINKS = 6;
    private static final double BLINK_SECONDS = 0.3;
    private static final double BLINK_MICROVOLTS = 90;
    private static final double LONG_BLINK_SECONDS = 1.1;
    private static final double LONG_BLINK_MICROVOLTS = 180;
    private static final double LID_SECONDS = 0.12;
    private static final double CLENCH_MICROVOLTS = 90;
    private static final double REACTION_SECONDS = 0.15;

    private final StreamInfo info;
    private final Random random;
    private final double mainsHz;
    private final List<Rhythm> rhythms = new ArrayList<>();
    private final double[][] background;
    private final double[] keep;
    private final double[] eyes;
    private final double[] jaw;
    private volatile String intent = Intents.IDLE;
    private double blinkAge = BLINK_SECONDS;
    private double longBlinkAge = Double.POSITIVE_INFINITY;
    private boolean longBlinkAsked;
    private long position;

    public SimulatedBrain(StreamInfo info, long seed, double mainsHz) {
        this.info = info;
        this.mainsHz = mainsHz;
        random = new Random(seed);
        background = new double[info.channels().size()][BACKGROUND_CORNERS_HZ.length];
        keep = Arrays.stream(BACKGROUND_CORNERS_HZ)
                .map(hz -> Math.exp(-2 * Math.PI * hz / info.rate()))
                .toArray();
        eyes = field(0.5, "Fpz");
        jaw = field(0.5, "T7", "T8");
        Rhythm left = new Rhythm(10, 4, field(0.55, "O1"), Set.of(Intents.EYES_CLOSED), 7);
        Rhythm right = new Rhythm(10, 4, field(0.55, "O2"), Set.of(Intents.EYES_CLOSED), 7);
        // Left to drift apart, the two would now and then cancel for seconds, which looks like open eyes.
        right.leader = left;
        rhythms.addAll(List.of(left, right));
        addMotorRhythms("C4", Set.of(Intents.LEFT_FIST, Intents.BOTH_FISTS));
        addMotorRhythms("C3", Set.of(Intents.RIGHT_FIST, Intents.BOTH_FISTS, Intents.FIST));
        addMotorRhythms("Cz", Set.of(Intents.BOTH_FEET));
    }

    /**
     * Sets what the simulated person does from now on. An intent that is not simulated looks like idle. A long blink is
     * made once, in full, each time that it is steered to. A {@code fist} is the right one.
     */
    public void steer(String next) {
        intent = next;
    }

    public String intent() {
        return intent;
    }

    public Block next(int length) {
        double[][] samples = new double[background.length][length];
        for (int i = 0; i < length; i++) {
            String now = intent;
            double blink = blink(now) + longBlink(now);
            double hum = HUM_MICROVOLTS * Math.sin(2 * Math.PI * mainsHz * position++ / info.rate());
            for (int channel = 0; channel < samples.length; channel++) {
                double muscle = JAW_CLENCH.equals(now) ? CLENCH_MICROVOLTS * jaw[channel] * random.nextGaussian() : 0;
                samples[channel][i] = pink(background[channel]) + blink * eyes[channel] + muscle + hum;
            }
            for (Rhythm rhythm : rhythms) {
                double value = rhythm.next(now);
                for (int channel = 0; channel < samples.length; channel++) {
                    samples[channel][i] += value * rhythm.field[channel];
                }
            }
        }
        return new Block(samples);
    }

    private void addMotorRhythms(String site, Set<String> quietedBy) {
        rhythms.add(new Rhythm(11.5, 14, field(0.3, site), quietedBy, 0.15));
        rhythms.add(new Rhythm(21, 8, field(0.3, site), quietedBy, 0.15));
    }

    /** Equal power in low-passed noises whose corners are evenly spaced in octaves adds up to about 1/f. */
    private double pink(double[] state) {
        double sum = 0;
        for (int i = 0; i < state.length; i++) {
            state[i] = keep[i] * state[i] + Math.sqrt(1 - keep[i] * keep[i]) * random.nextGaussian();
            sum += state[i];
        }
        return BACKGROUND_MICROVOLTS * sum;
    }

    private double blink(String now) {
        blinkAge += 1 / info.rate();
        boolean shut = Intents.EYES_CLOSED.equals(now) || longBlinkAge < LONG_BLINK_SECONDS + BLINK_SECONDS;
        boolean byChance = random.nextDouble() < 1 / (SECONDS_BETWEEN_BLINKS * info.rate());
        if (blinkAge > 1.2 * BLINK_SECONDS && (DOUBLE_BLINK.equals(now) || (byChance && !shut))) {
            blinkAge = 0;
        }
        double size = DOUBLE_BLINK.equals(now) ? 3 * BLINK_MICROVOLTS : BLINK_MICROVOLTS;
        return blinkAge < BLINK_SECONDS ? size * Math.pow(Math.sin(Math.PI * blinkAge / BLINK_SECONDS), 2) : 0;
    }

    /** The lids fall, stay shut and rise. */
    private double longBlink(String now) {
        boolean asked = Intents.LONG_BLINK.equals(now);
        longBlinkAge = asked && !longBlinkAsked ? -BLINK_SECONDS : longBlinkAge + 1 / info.rate();
        longBlinkAsked = asked;
        double shut = Math.min(longBlinkAge, LONG_BLINK_SECONDS - longBlinkAge) / LID_SECONDS;
        return LONG_BLINK_MICROVOLTS * Math.pow(Math.sin(Math.PI / 2 * Math.max(0, Math.min(1, shut))), 2);
    }

    /** How strongly each electrode picks up sources under the given sites. */
    private double[] field(double spread, String... sites) {
        double[] weights = new double[info.channels().size()];
        for (int channel = 0; channel < weights.length; channel++) {
            Optional<Site> place = Site.of(info.channels().get(channel));
            for (String site : sites) {
                double distance = place.isEmpty()
                        ? 1
                        : place.get().distanceTo(Site.of(site).orElseThrow());
                weights[channel] += Math.exp(-distance * distance / (2 * spread * spread));
            }
        }
        return weights;
    }

    /** An oscillation whose phase and strength wander, and whose strength some intents change. */
    private final class Rhythm {
        private final double hz;
        private final double microvolts;
        private final double[] field;
        private final Set<String> changedBy;
        private final double change;
        /** The rhythm that this one follows by a quarter of a cycle. */
        private @Nullable Rhythm leader;

        private double phase;
        private double wander;
        private double gain = 1;

        Rhythm(double hz, double microvolts, double[] field, Set<String> changedBy, double change) {
            this.hz = hz;
            this.microvolts = microvolts;
            this.field = field;
            this.changedBy = changedBy;
            this.change = change;
        }

        double next(String now) {
            double seconds = 1 / info.rate();
            gain += ((changedBy.contains(now) ? change : 1) - gain) * seconds / REACTION_SECONDS;
            phase += 2 * Math.PI * hz * seconds + 3 * Math.sqrt(seconds) * random.nextGaussian();
            Rhythm followed = leader;
            if (followed != null) {
                phase = followed.phase - Math.PI / 2;
            }
            wander += -2 * wander * seconds + 0.3 * Math.sqrt(seconds) * random.nextGaussian();
            return microvolts * gain * (1 + wander) * Math.sin(phase);
        }
    }
}
