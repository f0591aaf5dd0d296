// SPDX-License-Identifier: EPL-2.0
/** Running headsets: one from the command line, or a gateway from its file. */
@NonNullByDefault
package org.eegintent.cli.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
