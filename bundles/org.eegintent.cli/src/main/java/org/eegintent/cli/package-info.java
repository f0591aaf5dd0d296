// SPDX-License-Identifier: EPL-2.0
/** The command line's entry, and what its commands share. Each job has a package below this one. */
@NonNullByDefault
package org.eegintent.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
