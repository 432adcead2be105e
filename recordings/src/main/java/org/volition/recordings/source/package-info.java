/** Recordings as sources. */
@NullMarked
package org.volition.recordings.source;

import org.jspecify.annotations.NullMarked;
