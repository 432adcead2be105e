/** Recordings that are tables of text: OpenBCI's, BrainFlow's, muse-lsl's, and plain CSV or TSV. */
@NullMarked
package org.volition.recordings.table;

import org.jspecify.annotations.NullMarked;
