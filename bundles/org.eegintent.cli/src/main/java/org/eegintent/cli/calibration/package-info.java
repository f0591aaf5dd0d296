// SPDX-License-Identifier: EPL-2.0
/** Calibration at the terminal. */
@NonNullByDefault
package org.eegintent.cli.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
