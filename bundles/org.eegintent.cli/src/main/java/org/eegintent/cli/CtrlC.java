// SPDX-License-Identifier: EPL-2.0
package org.eegintent.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Turns Ctrl-C into an interrupt of the thread that opened it, and keeps the program alive until it is closed. */
public final class CtrlC implements AutoCloseable {
    private static final long LONGEST_WAIT_SECONDS = 20;

    private final Thread hook;
    private final CountDownLatch closed = new CountDownLatch(1);

    public CtrlC() {
        this(Thread.currentThread()::interrupt);
    }

    /** Runs this in place of the interrupt. It must make the command end. */
    public CtrlC(Runnable stop) {
        hook = new Thread(() -> stopAndWait(stop), "eegintent-ctrl-c");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            LoggerFactory.getLogger(CtrlC.class).debug("The program is ending already");
        }
    }

    private void stopAndWait(Runnable stop) {
        stop.run();
        try {
            closed.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
