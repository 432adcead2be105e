/** The WebSocket on which a phone or a script pushes a session's samples. */
@NullMarked
package org.volition.api.push;

import org.jspecify.annotations.NullMarked;
