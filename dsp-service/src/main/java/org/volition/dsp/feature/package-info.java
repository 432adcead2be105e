/**
 * Measures of a sliding window of signal: KM2O-Langevin, spectrum and fractal dimension. All work
 * at 128 Hz.
 */
@NullMarked
package org.volition.dsp.feature;

import org.jspecify.annotations.NullMarked;
