/**
 * Whole jobs on one person's signal: calibrating, making frames, and scoring gestures. The service
 * and the offline commands both call these.
 */
@NullMarked
package org.volition.dsp.analysis;

import org.jspecify.annotations.NullMarked;
