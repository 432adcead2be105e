/** The cues of a live calibration, as a state that clients show and sound. */
@NullMarked
package org.volition.decision.calibration;

import org.jspecify.annotations.NullMarked;
