/**
 * What every signal passes through first, live and in calibration alike: the quality check, mains
 * rejection, resampling and band-pass.
 */
@NullMarked
package org.volition.dsp.frontend;

import org.jspecify.annotations.NullMarked;
