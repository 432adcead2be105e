/**
 * Publishes sessions' sources, each at its pace. Acquisition does so for headsets, and the API for
 * uploads.
 */
@NullMarked
package org.volition.streaming.source;

import org.jspecify.annotations.NullMarked;
