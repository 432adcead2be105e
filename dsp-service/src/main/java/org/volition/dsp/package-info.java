/**
 * dsp-service: joins each session's channels and turns them into frames. This package connects the
 * logic in those below it to Kafka.
 */
@NullMarked
package org.volition.dsp;

import org.jspecify.annotations.NullMarked;
