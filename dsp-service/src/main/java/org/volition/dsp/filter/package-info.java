/**
 * Causal filters and the resampler. Each carries its state from sample to sample, so chunk size
 * changes nothing.
 */
@NullMarked
package org.volition.dsp.filter;

import org.jspecify.annotations.NullMarked;
