/** Samples and what describes them: channels, electrodes and cues. */
@NullMarked
package org.volition.contracts.signal;

import org.jspecify.annotations.NullMarked;
