/**
 * The EDF family: EDF, EDF+, BDF and BDF+. What a file gets wrong outside the signals in use is a
 * warning, not an error.
 */
@NullMarked
package org.volition.recordings.edf;

import org.jspecify.annotations.NullMarked;
