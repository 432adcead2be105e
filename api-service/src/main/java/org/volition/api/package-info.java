/**
 * api-service: the REST routes, the WebSocket of live frames, and the console's files. This package
 * sets up the web server for those below it.
 */
@NullMarked
package org.volition.api;

import org.jspecify.annotations.NullMarked;
