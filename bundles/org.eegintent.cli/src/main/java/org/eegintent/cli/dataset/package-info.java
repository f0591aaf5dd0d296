// SPDX-License-Identifier: EPL-2.0
/** Downloading the public dataset. */
@NonNullByDefault
package org.eegintent.cli.dataset;

import org.eclipse.jdt.annotation.NonNullByDefault;
