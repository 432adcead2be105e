/** Glances to the left, right, up and down, from the electrodes around the eyes. */
@NullMarked
package org.volition.dsp.gaze;

import org.jspecify.annotations.NullMarked;
