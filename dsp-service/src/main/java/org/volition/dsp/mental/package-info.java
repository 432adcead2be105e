/**
 * Mental states, which show in the spectrum only over seconds. Their detectors give epochs, and no
 * gestures.
 */
@NullMarked
package org.volition.dsp.mental;

import org.jspecify.annotations.NullMarked;
