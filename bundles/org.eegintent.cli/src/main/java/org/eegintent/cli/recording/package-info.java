// SPDX-License-Identifier: EPL-2.0
/** Looking into a recording, and making one. */
@NonNullByDefault
package org.eegintent.cli.recording;

import org.eclipse.jdt.annotation.NonNullByDefault;
