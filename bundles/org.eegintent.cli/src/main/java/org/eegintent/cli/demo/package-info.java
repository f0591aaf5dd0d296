// SPDX-License-Identifier: EPL-2.0
/** The demo: a simulated or replayed person, a broker, lamps and the page in one process. */
@NonNullByDefault
package org.eegintent.cli.demo;

import org.eclipse.jdt.annotation.NonNullByDefault;
