/**
 * Puts a session's channels together again. They travel on separate topics, and are matched by
 * sample index.
 */
@NullMarked
package org.volition.dsp.join;

import org.jspecify.annotations.NullMarked;
