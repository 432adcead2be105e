/** The clenched jaw, whose muscles fill the spectrum above the brain's rhythms. */
@NullMarked
package org.volition.dsp.jaw;

import org.jspecify.annotations.NullMarked;
