// SPDX-License-Identifier: EPL-2.0
/** Training, tuning and evaluating decoders on recordings. */
@NonNullByDefault
package org.eegintent.cli.training;

import org.eclipse.jdt.annotation.NonNullByDefault;
