/** Saves the sessions that ask for it, and serves their files. */
@NullMarked
package org.volition.api.recording;

import org.jspecify.annotations.NullMarked;
