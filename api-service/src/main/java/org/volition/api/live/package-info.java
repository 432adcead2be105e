/** Follows a session over a WebSocket. A slow viewer loses its own messages, and nobody else's. */
@NullMarked
package org.volition.api.live;

import org.jspecify.annotations.NullMarked;
