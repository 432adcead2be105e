package org.volition.dsp.analysis;

import org.jspecify.annotations.Nullable;

/**
 * How well one gesture or mental state was detected in a cued recording.
 *
 * @param sensitivity the share of cues found; absent when there are none
 * @param precision the share of detections that were not false; absent when there are none
 * @param switchingSeconds the median time from a found cue's start to its gesture
 * @param releaseSeconds the median time from a found cue's end to the release; absent if half or
 *     more were never released
 */
public record Score(
    String gesture,
    int cued,
    int found,
    int falseDetections,
    @Nullable Double sensitivity,
    @Nullable Double precision,
    double falsePerMinute,
    @Nullable Double switchingSeconds,
    @Nullable Double releaseSeconds) {}
